package org.cubeandconquer.predictor.policy;

/**
 * A challenger's costs against the champion's, cube by cube. It keeps the logarithms of their
 * ratios, so that every cube has the same say and 0 is a tie.
 */
final class Comparison {
  /** The spread of those logarithms between two seeds, which stands in until it is measured. */
  private static final double USUAL_SPREAD = 0.25;

  /** How many standard errors make a difference clear. */
  private static final double CLEAR = 1.5;

  /** A smaller gain does not repay new solvers. */
  private static final double LEAST_GAIN = 0.05;

  private int cubes;
  private double sum;
  private double squares;

  void add(double ratio) {
    double log = StrictMath.log(ratio);
    cubes++;
    sum += log;
    squares += log * log;
  }

  /** Returns the challenger's cost as a multiple of the champion's: a geometric mean. */
  double ratio() {
    return StrictMath.exp(sum / cubes);
  }

  boolean isWon() {
    return sum / cubes + CLEAR * error() < -LEAST_GAIN;
  }

  /** Equal costs mean that the change has no effect. A loss needs less proof, as it comes again. */
  boolean isLost() {
    return squares == 0 || sum / cubes - error() > -LEAST_GAIN;
  }

  private double error() {
    return Math.sqrt(USUAL_SPREAD * USUAL_SPREAD + squares - sum * sum / cubes) / cubes;
  }
}
