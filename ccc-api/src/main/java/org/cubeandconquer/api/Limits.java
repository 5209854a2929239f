package org.cubeandconquer.api;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The immutable limits of one call. Each counts from the start of that call. */
public final class Limits {
  /** No limit; the call still ends when its thread is interrupted. */
  public static final Limits NONE =
      new Limits(Long.MAX_VALUE, Long.MAX_VALUE, Long.MAX_VALUE, () -> false);

  /**
   * About how much work a solver does in a second. Work is a count, mostly of memory visits, that
   * stands in for time where a run must repeat exactly.
   */
  public static final long WORK_PER_SECOND = 100_000_000;

  final long nanos;
  final long conflicts;
  final long work;
  final BooleanSupplier cancelled;

  private Limits(long nanos, long conflicts, long work, BooleanSupplier cancelled) {
    this.nanos = nanos;
    this.conflicts = conflicts;
    this.work = work;
    this.cancelled = cancelled;
  }

  /** Returns these limits with a limit on wall-clock time. */
  public Limits withTime(Duration time) {
    long limit = TimeUnit.NANOSECONDS.convert(time);
    return new Limits(notNegative(limit, "time"), conflicts, work, cancelled);
  }

  /** Returns these limits with a limit on CDCL conflicts. */
  public Limits withConflicts(long limit) {
    return new Limits(nanos, notNegative(limit, "conflict"), work, cancelled);
  }

  /** Returns these limits with a limit on work: see {@link #WORK_PER_SECOND}. */
  public Limits withWork(long limit) {
    return new Limits(nanos, conflicts, notNegative(limit, "work"), cancelled);
  }

  /**
   * Returns these limits with one more condition that cancels the call. Solvers ask it often and
   * from any of their threads, so it must be cheap and thread-safe.
   */
  public Limits withCancellation(BooleanSupplier condition) {
    BooleanSupplier earlier = cancelled;
    BooleanSupplier either = () -> earlier.getAsBoolean() || condition.getAsBoolean();
    return new Limits(nanos, conflicts, work, earlier == NONE.cancelled ? condition : either);
  }

  /** Returns the limit on conflicts, or {@link Long#MAX_VALUE} if there is none. */
  public long conflicts() {
    return conflicts;
  }

  /** Returns the limit on work, or {@link Long#MAX_VALUE} if there is none. */
  public long work() {
    return work;
  }

  /** Starts the clock. A solver calls this once, at the start of the call that is limited. */
  public Budget start() {
    return new Budget(this);
  }

  private static long notNegative(long limit, String name) {
    if (limit < 0) {
      throw new IllegalArgumentException("a " + name + " limit cannot be negative");
    }
    return limit;
  }
}
