package org.cubeandconquer.predictor;

/**
 * Estimates the time that the cube tree still needs. Only the later part of the time so far counts:
 * where lookahead is blind, most of the share closes at once and the rest never does.
 */
final class Pace {
  /** Marks are this factor apart in time, and the estimate starts from the one before the last. */
  private static final double SPACING = 1.5;

  private record Mark(double seconds, double closed) {}

  private Mark older = new Mark(0, 0);
  private Mark newer = older;

  /**
   * Returns the seconds that are left, or infinity, given the seconds spent and the share closed.
   */
  double secondsLeft(double seconds, double closed) {
    if (seconds > SPACING * newer.seconds) {
      older = newer;
      newer = new Mark(seconds, closed);
    }
    double gained = closed - older.closed;
    return gained > 0
        ? (1 - closed) * (seconds - older.seconds) / gained
        : Double.POSITIVE_INFINITY;
  }
}
