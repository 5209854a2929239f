package org.cubeandconquer.count.solve;

import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Limits;

/** Counts one thread's work, and holds them against the limits of its call. */
public final class Effort {
  /** The work between two looks at the limits, which may read the clock. */
  private static final int BETWEEN_LOOKS = 2_000;

  private long work;
  private long conflicts;
  private long decisions;
  private Budget budget = Limits.NONE.start();
  private long workAtStart;
  private long conflictsAtStart;
  private long nextLook;
  private boolean stopped;

  /** Starts a call. */
  public void begin(Limits limits) {
    budget = limits.start();
    workAtStart = work;
    conflictsAtStart = conflicts;
    nextLook = work;
    stopped = false;
  }

  public void spend(long more) {
    work += more;
  }

  void countConflict() {
    conflicts++;
    nextLook = work;
  }

  public void countDecision() {
    decisions++;
  }

  public long decisions() {
    return decisions;
  }

  public long work() {
    return work;
  }

  public long conflicts() {
    return conflicts;
  }

  /** Returns whether the call has reached a limit. */
  public boolean isStopped() {
    if (work >= nextLook && !stopped) {
      nextLook = work + BETWEEN_LOOKS;
      stopped = budget.exhausted(conflicts - conflictsAtStart, work - workAtStart) != null;
    }
    return stopped;
  }

  /** Returns whether to go on with a step that should end when {@link #work} reaches a mark. */
  public boolean isBefore(long mark) {
    return work < mark && !isStopped();
  }
}
