package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Looks among the solutions of a reduced system for one that suits the other clauses. Just any
 * would be of little use, since CDCL cannot get from one solution to another. It is a short DPLL
 * search with the system as a second propagator (Laitinen, Junttila and Niemelä, "Extending Clause
 * Learning SAT Solvers with Complete Parity Reasoning", 2012), but without learning.
 *
 * <p>Each variable has a form: a sum of parameters and a constant. At first the parameters are the
 * variables that are no pivots. To give x = a + b + 1 the value 1 is to say a + b = 0, so b is
 * replaced by a in every form. A form without parameters is a value.
 */
final class SolutionSearch {
  /** The bit of a form's constant. Those of the parameters follow. */
  private static final int CONSTANT = 0;

  /** An equation between parameters, and the forms that it was added to. */
  private record Substitution(BitSet equation, GrowingInts changed) {}

  /** A lit that was chosen, and what there was before it. */
  private record Decision(int lit, int assigned, int substituted, boolean flipped) {}

  private final ClauseSet clauses;
  private final Assignment assignment;
  private final Effort effort;

  // By the place of a variable.
  private final GrowingInts lits = new GrowingInts();
  private final List<BitSet> forms = new ArrayList<>();

  private final Map<Integer, Integer> places = new HashMap<>();
  private final List<Substitution> substitutions = new ArrayList<>();
  private final List<Decision> decisions = new ArrayList<>();
  private int parameters;

  /** Prepares to extend an assignment of the clauses beside a system. */
  SolutionSearch(Elimination system, ClauseSet clauses, Assignment assignment, Effort effort) {
    this.clauses = clauses;
    this.assignment = assignment;
    this.effort = effort;
    for (int row = 0; row < system.rank(); row++) {
      addRow(system.xor(row, new BitSet(0)), system.pivot(row));
    }
  }

  /** Returns a solution. It may falsify clauses if the effort was spent, or if each one does. */
  int[] run() {
    boolean consistent = assumeConstants() && substituteSince(0);
    while (effort.remains()) {
      int lit = consistent ? bestLit() : 0;
      if (lit != 0) {
        consistent = decide(lit, false);
      } else if (consistent || !hasUnflippedDecision()) {
        break;
      } else {
        consistent = decide(undoDecision().lit ^ 1, true);
      }
    }
    int[] solution = lits.toArray();
    for (int place = 0; place < solution.length; place++) {
      solution[place] = value(place);
    }
    return solution;
  }

  private void addRow(Constraint xor, int pivot) {
    BitSet form = new BitSet();
    form.set(CONSTANT, xor.bound() == 1);
    for (int lit : xor.lits()) {
      effort.pass(8);
      if (lit != pivot) {
        if (!places.containsKey(lit)) {
          BitSet own = new BitSet();
          own.set(++parameters);
          addVariable(lit, own);
        }
        form.set(formOf(lit).length() - 1);
      }
    }
    addVariable(pivot, form);
  }

  private void addVariable(int lit, BitSet form) {
    places.put(lit, lits.size());
    lits.add(lit);
    forms.add(form);
  }

  private BitSet formOf(int lit) {
    return forms.get(places.getOrDefault(lit & ~1, -1));
  }

  /** Returns the true lit of a variable, if all parameters that are left are false. */
  private int value(int place) {
    return lits.get(place) ^ (forms.get(place).get(CONSTANT) ? 0 : 1);
  }

  /** Returns the free lit of most weight in open clauses (Jeroslow and Wang, 1990), or 0. */
  private int bestLit() {
    int best = 0;
    double bestWeight = 0;
    for (int i = 0; i < 2 * lits.size(); i++) {
      int lit = lits.get(i >> 1) ^ (i & 1);
      effort.spend(1);
      double weight = assignment.isFree(lit) ? weight(lit) : 0;
      if (weight > bestWeight) {
        best = lit;
        bestWeight = weight;
      }
    }
    return best;
  }

  private double weight(int lit) {
    double weight = 0;
    for (int index : clauses.containing(lit)) {
      int[] clause = clauses.get(index);
      effort.spend(clause.length);
      if (!assignment.satisfies(clause)) {
        weight += Math.scalb(1.0, -assignment.freeLits(clause).length);
      }
    }
    return weight;
  }

  private boolean decide(int lit, boolean flipped) {
    int assigned = assignment.size();
    decisions.add(new Decision(lit, assigned, substitutions.size(), flipped));
    return assignment.assume(lit) && substituteSince(assigned);
  }

  /** Undoes the decisions whose other value has been tried, and returns whether one is left. */
  private boolean hasUnflippedDecision() {
    while (!decisions.isEmpty() && decisions.get(decisions.size() - 1).flipped) {
      undoDecision();
    }
    return !decisions.isEmpty();
  }

  private Decision undoDecision() {
    Decision decision = decisions.remove(decisions.size() - 1);
    assignment.backtrack(decision.assigned);
    while (substitutions.size() > decision.substituted) {
      apply(substitutions.remove(substitutions.size() - 1));
    }
    return decision;
  }

  private boolean assumeConstants() {
    for (int place = 0; place < forms.size(); place++) {
      effort.spend(1);
      if (forms.get(place).length() <= 1 && !assignment.assume(value(place))) {
        return false;
      }
    }
    return true;
  }

  /** Takes the assignment's lits into the forms, and back, until nothing changes or a conflict. */
  private boolean substituteSince(int start) {
    for (int next = start; next < assignment.size(); next++) {
      int lit = assignment.get(next);
      effort.spend(4);
      if (places.containsKey(lit & ~1) && !substitute(lit)) {
        return false;
      }
    }
    return true;
  }

  private boolean substitute(int lit) {
    BitSet equation = (BitSet) formOf(lit).clone();
    if ((lit & 1) == 0) {
      equation.flip(CONSTANT);
    }
    int parameter = equation.length() - 1;
    if (parameter <= CONSTANT) {
      return equation.isEmpty();
    }
    GrowingInts changed = new GrowingInts();
    effort.spend(forms.size());
    for (int place = 0; place < forms.size(); place++) {
      if (forms.get(place).get(parameter)) {
        changed.add(place);
      }
    }
    Substitution substitution = new Substitution(equation, changed);
    substitutions.add(substitution);
    apply(substitution);
    return assumeConstants();
  }

  /** Doing it again undoes it. */
  private void apply(Substitution substitution) {
    for (int i = 0; i < substitution.changed.size(); i++) {
      effort.spend(1 + parameters / 512);
      forms.get(substitution.changed.get(i)).xor(substitution.equation);
    }
  }
}
