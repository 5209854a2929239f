package org.cubeandconquer.optimize.tree;

import java.util.Arrays;
import org.cubeandconquer.optimize.rows.Exclusions;
import org.cubeandconquer.optimize.rows.Program;

/**
 * Finds rows that every model satisfies and the relaxation does not: of lits that exclude each
 * other, all but one are true (Padberg, 1973).
 */
final class CliqueCuts {
  /** A cut must be violated by this much to be worth its row. */
  private static final double LEAST_VIOLATION = 0.05;

  /** A lit that is wholly true adds nothing to the violation, but makes the cut stronger. */
  private static final double LEAST_WORTH = 1e-4;

  private final Exclusions graph;
  private final Inequalities rows;

  CliqueCuts(Program program, Inequalities rows) {
    this.rows = rows;
    graph = new Exclusions(program);
  }

  long work() {
    return graph.work;
  }

  /** Adds cuts that some values violate, and returns whether it found any. */
  boolean separate(double[] values) {
    int before = rows.count();
    double[] falseness = new double[2 * values.length];
    Arrays.setAll(
        falseness,
        lit -> LEAST_WORTH + Math.max(0, (lit & 1) == 0 ? 1 - values[lit >> 1] : values[lit >> 1]));
    boolean[] covered = new boolean[falseness.length];
    for (int lit = 0; lit < falseness.length && graph.hasWorkLeft(); lit++) {
      if (!covered[lit] && falseness[lit] > LEAST_VIOLATION && graph.neighbours(lit).length > 1) {
        int[] clique = graph.clique(lit, falseness);
        if (Arrays.stream(clique).mapToDouble(member -> falseness[member]).sum()
            > 1 + LEAST_VIOLATION) {
          long[] ones = new long[clique.length];
          Arrays.fill(ones, 1);
          rows.add(clique, ones, clique.length - 1);
          Arrays.stream(clique).forEach(member -> covered[member] = true);
        }
      }
    }
    return rows.count() > before;
  }
}
