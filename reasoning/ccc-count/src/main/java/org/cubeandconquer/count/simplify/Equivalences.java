package org.cubeandconquer.count.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Propagator;

/**
 * Replaces each literal that follows a variable both ways under unit propagation by that variable.
 * Two binary clauses still tie it to the variable, so it can be counted and assumed as before.
 */
final class Equivalences {
  private final Propagator assignment;

  /** By variable: the literal that takes the place of its positive one. */
  private final int[] substitutes;

  /** By literal: the last variable that was found to imply it, plus 1. */
  private final int[] impliedBy;

  private Equivalences(Cnf cnf, Effort effort) {
    assignment = new Propagator(cnf, effort);
    substitutes = new int[cnf.variables()];
    Arrays.setAll(substitutes, var -> 2 * var);
    impliedBy = new int[2 * cnf.variables()];
  }

  static Problem substitute(Problem problem, Effort effort, long mark) {
    Cnf cnf = problem.cnf();
    Equivalences found = new Equivalences(cnf, effort);
    if (found.assignment.isRefuted()) {
      return problem;
    }
    // Counted variables go first and so stay, since only they can define another counted one.
    for (boolean counted : new boolean[] {true, false}) {
      for (int var = 0; var < cnf.variables() && effort.isBefore(mark); var++) {
        if (problem.counted().get(var) == counted) {
          found.probe(var);
        }
      }
    }
    return problem.with(Units.propagate(cnf.with(found.applyTo(cnf.clauses())), effort));
  }

  private void probe(int var) {
    if (!assignment.isFree(var) || substitutes[var] != 2 * var) {
      return;
    }
    if (assignment.assume(2 * var)) {
      for (int place = assignment.startOf(1) + 1; place < assignment.assigned(); place++) {
        impliedBy[assignment.trail(place)] = var + 1;
      }
    }
    assignment.backtrack(0);
    if (assignment.assume(2 * var + 1)) {
      for (int place = assignment.startOf(1) + 1; place < assignment.assigned(); place++) {
        int lit = assignment.trail(place) ^ 1;
        if (impliedBy[lit] == var + 1) {
          substitutes[lit >> 1] = (2 * var) ^ (lit & 1);
        }
      }
    }
    assignment.backtrack(0);
  }

  /** A substitute may have been replaced in its turn, but only by one that was not at the time. */
  private int resolved(int lit) {
    int last = lit;
    while (substitutes[last >> 1] != (last & ~1)) {
      last = substitutes[last >> 1] ^ (last & 1);
    }
    return last;
  }

  private List<int[]> applyTo(List<int[]> clauses) {
    List<int[]> result = new ArrayList<>();
    for (int[] clause : clauses) {
      int[] replaced = new int[clause.length];
      for (int i = 0; i < clause.length; i++) {
        replaced[i] = resolved(clause[i]);
      }
      add(result, replaced);
    }
    for (int lit = 0; lit < impliedBy.length; lit++) {
      add(result, lit ^ 1, resolved(lit));
    }
    return result;
  }

  private static void add(List<int[]> clauses, int... lits) {
    int[] clause = Cnf.tidy(lits);
    if (clause != null) {
      clauses.add(clause);
    }
  }
}
