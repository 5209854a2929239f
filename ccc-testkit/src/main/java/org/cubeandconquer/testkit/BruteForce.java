package org.cubeandconquer.testkit;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Decides small formulas by trying every assignment. */
public final class BruteForce {
  private static final int MAX_VARIABLES = 24;

  private BruteForce() {}

  /** Returns whether a formula of at most 24 variables has a model that satisfies a cube. */
  public static boolean satisfiable(Formula formula, Cube cube) {
    Formula.Builder builder = Formula.builder().addAll(formula);
    for (int literal : cube.toArray()) {
      builder.add(literal);
    }
    return satisfiable(builder.build());
  }

  /** Returns whether a formula of at most 24 variables has a model. */
  public static boolean satisfiable(Formula formula) {
    if (formula.maxUsedVariable() > MAX_VARIABLES) {
      throw new IllegalArgumentException(formula + " is too large for brute force");
    }
    int[] positive = new int[formula.clauses()];
    int[] negative = new int[formula.clauses()];
    for (int clause = 0; clause < formula.clauses(); clause++) {
      for (int literal : formula.clause(clause)) {
        (literal > 0 ? positive : negative)[clause] |= 1 << (Math.abs(literal) - 1);
      }
    }
    for (int bits = 0; bits < 1 << formula.maxUsedVariable(); bits++) {
      int clause = 0;
      while (clause < positive.length
          && ((bits & positive[clause]) | (~bits & negative[clause])) != 0) {
        clause++;
      }
      if (clause == positive.length) {
        return true;
      }
    }
    return false;
  }
}
