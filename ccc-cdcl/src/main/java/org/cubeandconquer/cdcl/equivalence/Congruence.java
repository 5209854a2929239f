package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.cdcl.occur.GateFinder;
import org.cubeandconquer.cdcl.occur.Gates;
import org.cubeandconquer.cdcl.state.Allowance;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * One run of congruence closure: gates that compute the same function of equivalent inputs have
 * equivalent outputs (Biere, Fazekas, Fleury and Froleyks, 2024).
 */
public final class Congruence {
  private final Trail trail;
  private final Proof proof;
  private final Meter meter;
  private final GateFinder finder;
  private final GateList gates;
  private final Classes classes;
  private final NormalForm form;
  private final IntList pending = new IntList();

  /** The variables that the proof of the current step splits on. */
  private final IntList cases = new IntList();

  public Congruence(Trail trail, Clauses clauses, Proof proof, Meter meter, GateFinder finder) {
    this.trail = trail;
    this.proof = proof;
    this.meter = meter;
    this.finder = finder;
    gates = new GateList(trail.variables());
    classes = new Classes(trail, clauses, proof);
    form = new NormalForm(trail, gates, classes);
  }

  /**
   * Spends up to a budget on finding gates, and as much again on merging them.
   *
   * @param maxLits bounds the memory for gates, of which repeated clauses give very many
   */
  public void run(long budget, int maxLits) {
    long limit = meter.work + budget;
    Allowance allowance = new Allowance(meter, budget);
    for (int var = 0;
        var < trail.variables() && gates.lits() < maxLits && allowance.isLeft();
        var++) {
      int before = gates.size();
      finder.find(var, gates);
      allowance.earn(gates.size() - before);
    }
    FormTable forms = new FormTable(gates.size());
    for (int gate = gates.size() - 1; gate >= 0; gate--) {
      pending.add(gate);
    }
    while (!pending.isEmpty() && !proof.refuted() && meter.below(limit + budget)) {
      examine(pending.pop(), forms);
    }
  }

  private void examine(int gate, FormTable forms) {
    meter.work += 12 + 8L * gates.arity(gate);
    form.compute(gate);
    int output = classes.find(form.output);
    if (form.table == NormalForm.FALSE) {
      collectCases(gate, gate);
      fix(output ^ 1);
    } else if (form.support.size == 1) {
      collectCases(gate, gate);
      merge(form.support.get(0), output);
    } else {
      int entry = forms.putIfAbsent(form, gate);
      if (entry != FormTable.ABSENT) {
        collectCases(gate, forms.gate(entry));
        merge(classes.find(forms.output(entry)), output);
      }
    }
  }

  /** Propagation alone shows that two AND gates agree; others need all their inputs set. */
  private void collectCases(int gate, int other) {
    cases.clear();
    addCases(gate);
    addCases(other);
  }

  private void addCases(int gate) {
    for (int i = 0; gates.function(gate) != Gates.AND && i < gates.arity(gate); i++) {
      int lit = classes.find(gates.input(gate, i)) & ~1;
      if (trail.values[lit] == 0 && cases.indexOf(lit) < 0) {
        cases.add(lit);
      }
    }
  }

  private void merge(int first, int second) {
    if (first == (second ^ 1)) {
      classes.fix(first, cases);
      classes.fix(second, cases);
    } else if (trail.values[first] != 0) {
      fix(trail.values[first] > 0 ? second : second ^ 1);
    } else if (trail.values[second] != 0) {
      fix(trail.values[second] > 0 ? first : first ^ 1);
    } else if (first != second) {
      int winner = Math.min(first, second);
      int loser = Math.max(first, second);
      classes.join(winner, loser, cases);
      handOver(loser, winner);
      meter.count(Count.CONGRUENT);
    }
  }

  private void handOver(int lit, int heir) {
    int before = pending.size;
    gates.handOver(lit >> 1, heir >> 1, pending);
    meter.work += 2L * (pending.size - before);
  }

  private void fix(int root) {
    if (trail.values[root] <= 0) {
      classes.fix(root, cases);
      handOver(root, root);
      meter.count(Count.CONGRUENT);
    }
  }
}
