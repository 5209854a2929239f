package org.cubeandconquer.predictor.policy;

/** Estimates how the effort of a cube divides between its two branches. */
public final class Shares {
  /** Of the branches that were to have nine tenths or more, most had less than four fifths. */
  private static final double MOST_LOPSIDED = 8;

  private static final int NEWTON_STEPS = 4;

  private Shares() {}

  /**
   * Returns the first branch's part. By Kullmann's τ-function (Handbook of Satisfiability, chapter
   * 7), a branch that reduces the formula by r has the part τ^-r, for the τ that makes the two
   * parts add up to 1.
   */
  public static double first(double firstReduction, double secondReduction) {
    double ratio = secondReduction / firstReduction;
    if (Double.isNaN(ratio)) {
      return 0.5;
    }
    ratio = Math.max(1 / MOST_LOPSIDED, Math.min(MOST_LOPSIDED, ratio));
    double logTau = 2 * StrictMath.log(2) / (1 + ratio);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double first = StrictMath.exp(-logTau);
      double second = StrictMath.exp(-ratio * logTau);
      logTau += (first + second - 1) / (first + ratio * second);
    }
    return StrictMath.exp(-logTau);
  }
}
