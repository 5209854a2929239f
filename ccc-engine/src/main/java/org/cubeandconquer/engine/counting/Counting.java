package org.cubeandconquer.engine.counting;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.api.spi.CounterProvider;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Threads;
import org.cubeandconquer.predictor.policy.CountingPolicy;
import org.jspecify.annotations.Nullable;

/** One run's count of a cube by a counter. Any thread may take a turn; the exact count ends it. */
public final class Counting {
  private final Run run;
  private final Part<CounterProvider> part;
  private final SharedCounter shared;
  private final Cube cube;
  private final long most;
  private final AtomicBoolean preparing = new AtomicBoolean();
  private JournalRecord.@Nullable CounterProgress earlier;
  private BigInteger bound = BigInteger.ZERO;
  private boolean exact;
  private int sheddings;

  /**
   * Makes a count that has not begun.
   *
   * @param most the run ends once there are this many models; {@link Long#MAX_VALUE} for all
   */
  public Counting(Run run, Part<CounterProvider> part, SharedCounter shared, Cube cube, long most) {
    this.run = run;
    this.part = part;
    this.shared = shared;
    this.cube = cube;
    this.most = most;
  }

  /** Carries on from what a journal holds. No thread is running. */
  public void resume(JournalRecord.CounterProgress progress) {
    earlier = progress;
    raise(progress.lowerBound(), false);
  }

  boolean isResumed() {
    return earlier != null;
  }

  /** Returns what a journal should hold now, or null if the counter has not been prepared. */
  public JournalRecord.@Nullable CounterProgress progress() {
    Counter counter = shared.counter();
    return counter == null
        ? null
        : new JournalRecord.CounterProgress(
            part.provider().name(), models(), ByteBuffer.wrap(counter.save()));
  }

  /** Returns the count, or a lower bound on it. */
  public synchronized BigInteger models() {
    return bound;
  }

  public synchronized boolean isExact() {
    return exact;
  }

  /** Takes note of a number of models that there are at least, or exactly. */
  public synchronized void raise(BigInteger models, boolean all) {
    int order = models.compareTo(bound);
    if ((all && order < 0) || (exact && order > 0)) {
      throw new SolverException("two counts of the same models contradict each other");
    }
    bound = bound.max(models);
    exact |= all;
    if (exact) {
      run.refuted();
    } else if (most != Long.MAX_VALUE && bound.compareTo(BigInteger.valueOf(most)) >= 0) {
      run.stop(Result.Reason.NOT_ATTEMPTED);
    }
  }

  /** Counts on all threads until the run is over. */
  public void finish() {
    countWhile(() -> true, nanos -> {});
  }

  /**
   * Counts on all threads while a condition holds.
   *
   * @param afterTurn hears how long each turn took, by {@link Run#clock}
   */
  void countWhile(BooleanSupplier condition, LongConsumer afterTurn) {
    if (!condition.getAsBoolean() || !prepareAlone()) {
      return;
    }
    // Most counts are over before another thread would have started.
    afterTurn.accept(bookedTurn(0));
    while (!run.isOver() && condition.getAsBoolean()) {
      // All threads stop together, or a few could be left to count on alone.
      AtomicBoolean paused = new AtomicBoolean();
      Threads.run(
          run,
          run.memory().threads(),
          thread -> {
            while (thread < run.memory().threads() && !run.isOver() && !paused.get()) {
              afterTurn.accept(bookedTurn(thread));
              paused.compareAndSet(false, !condition.getAsBoolean());
            }
            if (thread >= run.memory().threads()) {
              shared.release(thread);
            }
          });
    }
  }

  /** Finds on this thread in how many models each variable is true; nothing at a limit. */
  public Optional<IntFunction<BigInteger>> countByVariable() {
    return prepareAlone()
        ? shared.metered(run, 0, worker -> worker.countByVariable(cube, run.capped(run.limits())))
        : Optional.empty();
  }

  private boolean prepareAlone() {
    run.listener().phase(Phase.SIMPLIFY);
    run.timed(Phase.SIMPLIFY, this::isPrepared);
    run.listener().phase(Phase.CONQUER);
    return shared.counter() != null && !run.isOver();
  }

  /** Returns whether the counter is there, or memory has room to prepare it beside listing. */
  boolean fits() {
    return shared.counter() != null || shared.hasRoom(run);
  }

  /** The first thread to ask prepares the counter, and the others do not wait for it. */
  boolean isPrepared() {
    return shared.counter() != null
        || (!preparing.getAndSet(true) && shared.prepare(run, part, this::restore));
  }

  private void restore(Counter counter) {
    JournalRecord.CounterProgress progress = earlier;
    if (progress != null
        && !(progress.counter().equals(part.provider().name())
            && counter.restore(progress.saved().array()))) {
      run.listener()
          .notice("the journal's partial counts are of another counter or release; counting anew");
    }
  }

  private long bookedTurn(int thread) {
    long start = run.now();
    long clocked = takeTurn(thread);
    long nanos = Math.max(1, run.now() - start);
    run.statistics().book(Phase.CONQUER, nanos);
    run.statistics().book(Approach.CUBES, clocked);
    run.listener().tell(to -> to.worked(thread, Approach.CUBES, Phase.CONQUER, nanos));
    run.memory().check();
    return clocked;
  }

  /** Counts for a while with a prepared counter, and returns that time by {@link Run#clock}. */
  long takeTurn(int thread) {
    long start = run.clock();
    shedIfAsked();
    shared.metered(
        run,
        thread,
        worker -> {
          Limits turn = run.limits().withWork(CountingPolicy.turnWork(run.tuning(), worker.work()));
          Optional<BigInteger> count = worker.count(cube, run.capped(turn));
          raise(count.orElseGet(worker::lowerBound), count.isPresent());
          return count;
        });
    return run.clock() - start;
  }

  private synchronized void shedIfAsked() {
    if (sheddings != run.memory().sheddings()) {
      sheddings = run.memory().sheddings();
      requireNonNull(shared.counter()).shed();
    }
  }

  /** Adds the counter's statistics to the run's. No thread is running. */
  public void report() {
    Counter counter = shared.counter();
    if (counter != null) {
      run.statistics().add(counter.statistics());
    }
  }
}
