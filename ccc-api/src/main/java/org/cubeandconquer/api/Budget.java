package org.cubeandconquer.api;

import org.jspecify.annotations.Nullable;

/** Limits whose clock is running: what a solver polls. It is thread-safe. */
public final class Budget {
  private final Limits limits;
  private final long startNanos;

  Budget(Limits limits) {
    this.limits = limits;
    startNanos = limits.nanos == Long.MAX_VALUE ? 0 : System.nanoTime();
  }

  /**
   * Returns why the call must stop, or null if it may go on. It allocates nothing and costs at most
   * one reading of the clock, so it can be asked at every conflict.
   *
   * @param conflicts the conflicts since the call began
   * @param work the work since the call began
   */
  public Result.@Nullable Reason exhausted(long conflicts, long work) {
    if (limits.cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      return Result.Reason.CANCELLED;
    }
    if (conflicts >= limits.conflicts) {
      return Result.Reason.CONFLICT_LIMIT;
    }
    if (work >= limits.work) {
      return Result.Reason.WORK_LIMIT;
    }
    if (limits.nanos != Long.MAX_VALUE && System.nanoTime() - startNanos >= limits.nanos) {
      return Result.Reason.TIME_LIMIT;
    }
    return null;
  }
}
