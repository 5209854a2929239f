package org.cubeandconquer.predictor.policy;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Estimates the time that one approach needs for the rest of the search. The earliest part of its
 * time does not count: where lookahead is blind, much of the share closes at once and the rest
 * never does.
 */
public final class Pace {
  /**
   * The part that is left out. A larger one takes each slow stretch of the tree for a standstill.
   */
  private static final double FORGOTTEN = 0.2;

  /** Points are at least this factor apart in time, so only a few are held. */
  private static final double SPACING = 1.1;

  /** A steady estimate of the whole time has grown by less than this factor. */
  private static final double STEADY = 4;

  /** It may take this many times as long as was expected, and still be in time. */
  private static final double GRACE = 1.2;

  /** One moment, with the time at which the search was then expected to end. */
  private record Point(double seconds, double closed, double end) {}

  private static final Point START = new Point(0, 0, Double.POSITIVE_INFINITY);

  private final Deque<Point> points = new ArrayDeque<>();
  private Point from = START;
  private Point now = START;
  private double lastInTime;

  /** The time and the share before the last restart. */
  private double secondsBefore;

  private double closedBefore;

  /** Forgets all so far, as when another conqueror takes over. */
  public void restart() {
    secondsBefore += now.seconds;
    closedBefore += now.closed;
    points.clear();
    from = START;
    now = START;
    lastInTime = 0;
  }

  /**
   * Hears how far the approach has come.
   *
   * @param allSeconds its time so far
   * @param allClosed the share that it has closed in that time
   * @param open the share that is left
   */
  public void note(double allSeconds, double allClosed, double open) {
    double seconds = allSeconds - secondsBefore;
    double closed = allClosed - closedBefore;
    while (!points.isEmpty() && points.getFirst().seconds < FORGOTTEN * seconds) {
      from = points.removeFirst();
    }
    double gained = closed - from.closed;
    double left = gained > 0 ? open * (seconds - from.seconds) / gained : Double.POSITIVE_INFINITY;
    now = new Point(seconds, closed, seconds + left);
    if (points.isEmpty() || seconds > SPACING * points.getLast().seconds) {
      points.addLast(now);
    }
    lastInTime = seconds <= GRACE * from.end ? seconds : lastInTime;
  }

  /** Returns the seconds that are left, or infinity. */
  public double secondsLeft() {
    return now.end - now.seconds;
  }

  /**
   * Returns the factor by which its time has grown while it should have ended already, by the
   * estimates at a fifth of that time; or 0 if it is not overdue. The end of some trees is always
   * near, and never comes.
   */
  public double overdue() {
    return lastInTime == now.seconds ? 0 : now.seconds / lastInTime;
  }

  /** Returns whether the expected end has stayed about where it was. */
  public boolean isSteady() {
    return now.end < STEADY * from.end && overdue() == 0;
  }
}
