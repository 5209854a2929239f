package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.cdcl.util.Schedule;

/** When the next round of some techniques is due, and how much searching it has to its credit. */
final class Rounds {
  private final int interval;
  private final int power;
  private long count;
  private long nextConflicts;
  private long searchWorkBefore;

  /** Makes rounds at the distances of {@link Schedule#interval}. */
  Rounds(int interval, int power) {
    this.interval = interval;
    this.power = power;
    nextConflicts = interval;
  }

  /** Returns whether a round is due, given the least search work that would repay it. */
  boolean isDue(long conflicts, long searchWork, long leastWork) {
    return conflicts >= nextConflicts && searchWork - searchWorkBefore >= leastWork;
  }

  /** Begins a round, and returns the search work since the last. */
  long begin(long conflicts, long searchWork) {
    long credit = searchWork - searchWorkBefore;
    searchWorkBefore = searchWork;
    nextConflicts = conflicts + Schedule.interval(interval, ++count, power);
    return credit;
  }
}
