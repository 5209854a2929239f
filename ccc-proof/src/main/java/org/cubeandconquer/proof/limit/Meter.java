package org.cubeandconquer.proof.limit;

import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Result;
import org.jspecify.annotations.Nullable;

/**
 * Counts one thread's work, in literals, watches and bytes visited, and looks at the limits at
 * fixed intervals of it. Work is reported by the clause or by the list, so two looks are at most
 * {@link #BETWEEN_LOOKS} and one such pass apart.
 */
public final class Meter {
  /** The work between two looks, which takes about a millisecond. */
  public static final int BETWEEN_LOOKS = 100_000;

  private final @Nullable Budget budget;
  private final @Nullable Thread starter;
  private final long grace;
  private long work;
  private long nextLook;

  /** The work at the last look that found no limit reached. */
  private long lastAllowed;

  private Meter(@Nullable Budget budget, @Nullable Thread starter, long grace) {
    this.budget = budget;
    this.starter = starter;
    this.grace = grace;
  }

  /** Returns one that stops at the first look after a budget has run out. */
  public static Meter of(Budget budget) {
    return new Meter(budget, null, 0);
  }

  /** Returns one that never stops, not even at an interrupt. */
  public static Meter endless() {
    return new Meter(null, null, 0);
  }

  /** Returns a new one with these limits. Any thread may call this. */
  public Meter fresh() {
    return withGrace(0);
  }

  /** Returns a new one with these limits, which lets some more work be done once one is reached. */
  public Meter withGrace(long moreWork) {
    return new Meter(budget, starter, moreWork);
  }

  /** Returns a new one for a thread that helps this one, and stops when this one is interrupted. */
  public Meter forHelper() {
    return new Meter(budget, budget == null ? null : Thread.currentThread(), grace);
  }

  /**
   * Counts some work.
   *
   * @throws Stopped if it is time to look, and a limit has been reached
   */
  public void spend(long amount) {
    work += amount;
    if (work >= nextLook) {
      look();
    }
  }

  /** Looks at the limits now, and throws {@link Stopped} if one has been reached. */
  public void look() {
    nextLook = work + BETWEEN_LOOKS;
    Result.Reason reason = budget == null ? null : budget.exhausted(0, work);
    if (reason == null && starter != null && starter.isInterrupted()) {
      reason = Result.Reason.CANCELLED;
    }
    if (reason == null) {
      lastAllowed = work;
    } else if (work - lastAllowed >= grace) {
      throw new Stopped(reason);
    }
  }
}
