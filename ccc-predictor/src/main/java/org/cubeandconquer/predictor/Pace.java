package org.cubeandconquer.predictor;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Estimates the time that the cube tree still needs. The earliest part of the time so far does not
 * count: where lookahead is blind, much of the share closes at once and the rest never does.
 */
final class Pace {
  /**
   * The part that is left out. A larger one takes each slow stretch of the tree for a standstill.
   */
  private static final double FORGOTTEN = 0.2;

  /** Marks are at least this factor apart in time, so only a few are held. */
  private static final double SPACING = 1.1;

  private record Mark(double seconds, double closed) {}

  private final Deque<Mark> marks = new ArrayDeque<>();
  private Mark from = new Mark(0, 0);

  /**
   * Returns the seconds that are left, or infinity, given the seconds spent and the share closed.
   */
  double secondsLeft(double seconds, double closed) {
    if (marks.isEmpty() || seconds > SPACING * marks.getLast().seconds) {
      marks.addLast(new Mark(seconds, closed));
    }
    while (!marks.isEmpty() && marks.getFirst().seconds < FORGOTTEN * seconds) {
      from = marks.removeFirst();
    }
    double gained = closed - from.closed;
    return gained > 0 ? (1 - closed) * (seconds - from.seconds) / gained : Double.POSITIVE_INFINITY;
  }
}
