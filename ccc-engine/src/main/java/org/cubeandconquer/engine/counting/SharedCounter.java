package org.cubeandconquer.engine.counting;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.predictor.policy.CountingPolicy;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/** A formula's counter and each thread's worker, made when first needed. It may outlive a run. */
public final class SharedCounter {
  private final Formula formula;
  private final BitSet counted;
  private final BitSet frozen;
  private final Map<Integer, Counter.Worker> workers = new ConcurrentHashMap<>();
  private volatile @Nullable Counter counter;

  public SharedCounter(Formula formula, BitSet counted, BitSet frozen) {
    this.formula = formula;
    this.counted = counted;
    this.frozen = frozen;
  }

  /** Returns the counter, or null until it has been prepared. */
  @Nullable Counter counter() {
    return counter;
  }

  /**
   * Prepares the counter, unless that is done. It returns false, and the run is over, at a limit.
   *
   * @param beforeUse gets a new counter before any other thread can see it
   */
  boolean prepare(Run run, Part<CounterProvider> part, Consumer<Counter> beforeUse) {
    if (counter == null && !run.isOver()) {
      run.memory().makeRoomFor(formula);
      long bytes = CountingPolicy.cacheBytes(limitOf(run), run.resources().heap().used(false));
      Limits limits = run.capped(run.limits());
      Counter made =
          part.provider()
              .create(formula, counted, frozen, bytes, limits, part.context())
              .orElse(null);
      if (made != null) {
        beforeUse.accept(made);
        counter = made;
      } else if (!run.isOver()) {
        boolean ofWork = limits.work() != Long.MAX_VALUE;
        run.stop(ofWork ? Result.Reason.WORK_LIMIT : Result.Reason.CONFLICT_LIMIT);
      }
    }
    return counter != null;
  }

  boolean hasRoom(Run run) {
    return CountingPolicy.hasRoomFor(formula, limitOf(run));
  }

  private static long limitOf(Run run) {
    return Math.min(run.resources().memoryLimit(), Runtime.getRuntime().maxMemory());
  }

  /** Calls a thread's worker, and charges the run with what that spends. */
  <T> T metered(Run run, int thread, Function<Counter.Worker, T> call) {
    Counter.Worker worker =
        workers.computeIfAbsent(thread, index -> requireNonNull(counter).newWorker());
    long conflicts = worker.conflicts();
    long work = worker.work();
    T result = call.apply(worker);
    run.spend(
        worker.conflicts() - conflicts, Math.max(Tuning.WORK_OF_A_CALL, worker.work() - work));
    return result;
  }

  /** Frees the worker of a thread that memory has no more room for. */
  void release(int thread) {
    workers.remove(thread);
  }
}
