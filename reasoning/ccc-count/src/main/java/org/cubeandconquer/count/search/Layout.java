package org.cubeandconquer.count.search;

import java.util.Arrays;
import org.cubeandconquer.count.simplify.Problem;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Ints;

/** A problem in the form that the search reads. All threads share it, and none changes it. */
public final class Layout {
  final Cnf cnf;
  final int[][] clauses;
  final int[][] occurrences;
  final boolean[] counted;
  final int[] depths;

  /** By variable: the other variable of each of its binary clauses, and its longer clauses. */
  final int[][] partners;

  final int[][] longClauses;

  /** Lays out a problem whose variables have these depths in a tree decomposition. */
  public Layout(Problem problem, int[] depths) {
    this.depths = depths;
    cnf = problem.cnf();
    clauses = cnf.clauses().toArray(int[][]::new);
    occurrences = cnf.occurrences();
    counted = new boolean[cnf.variables()];
    problem.counted().stream().forEach(var -> counted[var] = true);
    partners = new int[cnf.variables()][];
    longClauses = new int[cnf.variables()][];
    for (int var = 0; var < cnf.variables(); var++) {
      Ints others = new Ints();
      Ints longer = new Ints();
      for (int[] list : Arrays.asList(occurrences[2 * var], occurrences[2 * var + 1])) {
        for (int index : list) {
          int[] clause = clauses[index];
          if (clause.length == 2) {
            others.add((clause[0] >> 1) ^ (clause[1] >> 1) ^ var);
          } else if (clause.length > 2) {
            longer.add(index);
          }
        }
      }
      partners[var] = others.toArray();
      longClauses[var] = longer.toArray();
    }
  }
}
