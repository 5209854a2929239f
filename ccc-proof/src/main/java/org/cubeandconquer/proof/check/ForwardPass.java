package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.DEAD;
import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.proof.clauses.CheckerTrail;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.ClauseTable;
import org.cubeandconquer.proof.clauses.CoreFirstPropagator;
import org.cubeandconquer.proof.clauses.DenseVariables;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.read.ProofReader;
import org.cubeandconquer.proof.read.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Adds and deletes clauses as the proof says, unchecked, until unit propagation finds a conflict.
 *
 * <p>The deletion of a reason is ignored, as solvers expect, so the trail only grows. That is sound
 * because the clause then stays in every respect. A clause that is true when it arrives stays true
 * and can never be needed, so it is dropped.
 */
final class ForwardPass {
  private final Formula formula;
  private final Meter meter;
  private final DenseVariables variables;
  private final ClauseStore store = new ClauseStore();
  private final ClauseTable table = new ClauseTable(store);
  private final CheckerTrail trail = new CheckerTrail();
  private final CoreFirstPropagator propagator;
  private final LiteralSet clause = new LiteralSet();
  private final IntStack steps = new IntStack();
  private final Map<Integer, Witness> witnesses = new HashMap<>();
  private final Reading reading;

  /** The readings that would have taken some step in another way. */
  private final Set<Reading> differing = EnumSet.of(Reading.LRAT);

  private int conflict = NONE;
  private int lemmas;

  ForwardPass(Formula formula, Reading reading, Meter meter) {
    this.reading = reading;
    this.formula = formula;
    this.meter = meter;
    propagator = new CoreFirstPropagator(store, trail, meter);
    variables = new DenseVariables(formula);
  }

  Replay run(ProofReader proof) throws IOException {
    int[] originals = new int[formula.clauses()];
    for (int i = 0; i < originals.length && conflict == NONE; i++) {
      load(formula.clause(i), formula.size(i));
      originals[i] = add(i + 1, 0);
    }
    while (conflict == NONE && proof.next()) {
      Witness witness = witnessOf(proof);
      load(proof.literals(), witness == null ? proof.size() : witness.clauseSize());
      int changed = proof.deletion() ? delete() : add(nextLemma(), proof.position());
      if (changed != NONE) {
        steps.push(changed);
        if (witness != null) {
          witnesses.put(changed, witness);
        }
      }
    }
    return new Replay(
        variables, store, trail, originals, table.refs(), steps, witnesses, conflict, lemmas);
  }

  /** Returns whether another reading would have found the same steps so far. */
  boolean wouldBeTheSameAs(Reading other) {
    return !differing.contains(other);
  }

  private @Nullable Witness witnessOf(ProofReader proof) {
    Witness witness =
        proof.deletion() ? null : Witness.in(proof.literals(), proof.size(), variables);
    if (witness == null) {
      return null;
    }
    for (Reading other : Reading.WITHOUT_HINTS) {
      if (witness.countsIn(other) != witness.countsIn(reading)) {
        differing.add(other);
      }
    }
    return witness.countsIn(reading) ? witness : null;
  }

  private int nextLemma() throws InputException {
    if (lemmas == Integer.MAX_VALUE) {
      throw new InputException("the checker takes at most " + lemmas + " lemmas");
    }
    return ++lemmas;
  }

  private void load(int[] dimacs, int size) {
    meter.spend(1 + size);
    clause.clear();
    for (int i = 0; i < size; i++) {
      clause.add(variables.lit(dimacs[i]));
    }
    propagator.allowVariables(variables.count());
  }

  /** Returns the ref of the loaded clause if it was stored, or none. */
  private int add(int number, long position) throws InputException {
    if (clause.isTautology() || isSatisfied()) {
      return NONE;
    }
    int slot = table.find(clause);
    if (table.ref(slot) != NONE) {
      table.addCopies(slot, 1);
      return NONE;
    }
    int ref = store.add(clause, number, position);
    table.put(slot, clause, ref);
    propagator.attach(ref);
    if (clause.size() == 0 || trail.isFalse(store.lit(ref, 0))) {
      conflict = ref;
    } else if (clause.size() == 1 || trail.isFalse(store.lit(ref, 1))) {
      trail.assign(store.lit(ref, 0), ref);
      conflict = propagator.propagate();
    }
    return ref;
  }

  /** Returns the ref of the loaded clause if its last copy went, or none. */
  private int delete() {
    int slot = table.find(clause);
    int ref = table.ref(slot);
    if (ref == NONE || propagator.impliedAt(ref) >= 0) {
      return NONE;
    }
    if (table.copies(slot) > 1) {
      table.addCopies(slot, -1);
      return NONE;
    }
    table.remove(slot);
    store.set(ref, DEAD);
    return ref;
  }

  private boolean isSatisfied() {
    for (int i = 0; i < clause.size(); i++) {
      if (trail.isTrue(clause.get(i))) {
        return true;
      }
    }
    return false;
  }
}
