package org.cubeandconquer.optimize.shared;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/** Counts what all threads of a call do, and holds that against its limits. */
public final class Meter {
  private final Limits limits;
  private final Budget budget;
  private final AtomicLong work = new AtomicLong();
  private final AtomicLong conflicts = new AtomicLong();
  private final AtomicReference<Result.@Nullable Reason> reason = new AtomicReference<>();
  private final Map<String, Long> counts = new HashMap<>();

  public Meter(Limits limits) {
    this.limits = limits;
    budget = limits.start();
  }

  /** Returns whether the call must end. Once it must, it stays so. */
  public boolean isStopped() {
    if (reason.get() == null) {
      Result.Reason reached = budget.exhausted(conflicts.get(), work.get());
      if (reached != null) {
        stop(reached);
      }
    }
    return reason.get() != null;
  }

  public void stop(Result.Reason why) {
    reason.compareAndSet(null, why);
  }

  public Result.@Nullable Reason reason() {
    return reason.get();
  }

  /** Adds work, and returns it. */
  public long charge(long amount) {
    work.addAndGet(amount);
    return amount;
  }

  public synchronized void count(String name, long amount) {
    counts.merge("optimize." + name, amount, Long::sum);
  }

  /** Adds the counts of a solver that has done its job. */
  public synchronized void add(Statistics more) {
    more.asMap().forEach((name, count) -> counts.merge(name, count, Long::sum));
  }

  public synchronized Statistics statistics() {
    return Statistics.of(counts).plus("optimize.work", work.get());
  }

  /** Returns what is left of the limits, for a solver's call of at most some work. */
  Limits left(long mostWork) {
    return Limits.NONE
        .withWork(Math.min(mostWork, left(limits.work(), work)))
        .withConflicts(left(limits.conflicts(), conflicts))
        .withCancellation(this::isStopped);
  }

  private static long left(long limit, AtomicLong used) {
    return limit == Long.MAX_VALUE ? limit : Math.max(0, limit - used.get());
  }

  boolean limitsConflicts() {
    return limits.conflicts() != Long.MAX_VALUE;
  }

  void chargeConflicts(long amount) {
    conflicts.addAndGet(amount);
  }
}
