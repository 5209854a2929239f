package org.cubeandconquer.engine.run;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.Tuner;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/** One call's limits, clocks, proof and answer. While its threads run, any of them may call it. */
public final class Run {
  static final long NANOS_PER_WORK = 1_000_000_000 / Limits.WORK_PER_SECOND;

  private final Resources resources;
  private final Recipe recipe;
  private final SerialListener listener;
  private final RunStatistics statistics = new RunStatistics();
  private final Tuner tuner;
  private final MemoryGuard memory;
  private final Limits untilOver = Limits.NONE.withCancellation(this::isOver);
  private final AtomicLong conflicts = new AtomicLong();
  private final AtomicLong work = new AtomicLong();
  private final ProofVariables proofVariables = new ProofVariables();
  private ProofFormat.@Nullable Writer proof;
  private Verifying verifying = Verifying.OFF;
  private Limits given;
  private Budget budget;
  private boolean repeatable;
  private BooleanSupplier enough = () -> false;
  private volatile boolean over;
  private @Nullable Result result;
  private @Nullable Throwable failure;

  public Run(Resources resources, Recipe recipe, SerialListener listener, Limits given) {
    this.resources = resources;
    this.recipe = recipe;
    this.listener = listener;
    this.given = given;
    budget = given.start();
    repeatable = resources.threads() == 1;
    tuner = new Tuner(recipe.variants().alternatives(), resources.tuning());
    memory = new MemoryGuard(this, resources);
  }

  /** Gives the run a proof, before any solver is made. */
  public void logTo(ProofFormat.Writer writer) {
    proof = writer;
    tuner.expectACheck();
  }

  /** Has the run's steps checked, before any solver is made. */
  public void verifyBy(Verification verification) {
    verifying = new Verifying(verification);
    tuner.expectACheck();
  }

  /** Makes the run end, with no limit to blame, once a condition holds. No thread is running. */
  public void stopWhen(BooleanSupplier condition) {
    enough = condition;
  }

  /**
   * Opens a run that is over for another batch, with new limits. No thread is running. Batches end
   * by real time and so never repeat; from now on, that is the clock's time too.
   */
  public synchronized void reopen(Limits limits) {
    given = limits;
    budget = limits.start();
    conflicts.set(0);
    work.set(0);
    repeatable = false;
    result = null;
    over = failure != null;
  }

  public Resources resources() {
    return resources;
  }

  public Tuning tuning() {
    return resources.tuning();
  }

  public Recipe recipe() {
    return recipe;
  }

  public SerialListener listener() {
    return listener;
  }

  public RunStatistics statistics() {
    return statistics;
  }

  public Tuner tuner() {
    return tuner;
  }

  /** Returns how the tuner's champion departs from the recipe. */
  public Map<String, String> tuned() {
    return tuner.champion().map(Candidate::choices).orElse(Map.of());
  }

  public MemoryGuard memory() {
    return memory;
  }

  /** Returns whether steps are logged, for a file or for a check. */
  public boolean isProving() {
    return proof != null || verifying.isOn();
  }

  public boolean writesProof() {
    return proof != null;
  }

  public Verifying verifying() {
    return verifying;
  }

  public ProofVariables proofVariables() {
    return proofVariables;
  }

  public ProofLog newLog() {
    return newLog(verifying.newLog());
  }

  private ProofLog newLog(Verification.@Nullable Log check) {
    ProofLog file = proof == null ? ProofLog.NONE : proof.newLog();
    return isProving() ? new RunLog(file, check, this, proofVariables) : file;
  }

  /** Returns the simplifiers' log, whose steps must leave some variables alone. */
  public ProofLog newSimplifierLog(BitSet frozen) {
    return newLog(verifying.beginSimplifying(frozen));
  }

  /** Returns limits that stop a check. Those of a solver would not do: a refutation needs it. */
  public Limits limitsOfChecks() {
    return Limits.NONE.withCancellation(
        () -> budget.exhausted(0, 0) != null || isSatisfiedOrFailed());
  }

  private synchronized boolean isSatisfiedOrFailed() {
    return failure != null || result instanceof Result.Satisfiable;
  }

  /** Takes back a refutation whose check was stopped. */
  public synchronized void retract() {
    result =
        new Result.Unknown(
            Objects.requireNonNullElse(budget.exhausted(0, 0), Result.Reason.CANCELLED));
  }

  /** Writes out the published steps of the proof, if there is one. */
  public void flushProof() {
    try {
      if (proof != null) {
        proof.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns limits that stop a solver when the run is over. */
  public Limits limits() {
    return untilOver;
  }

  /** Returns some limits, cut down to the conflicts and the work that the caller still allows. */
  public Limits capped(Limits wanted) {
    return wanted
        .withConflicts(Math.min(wanted.conflicts(), left(given.conflicts(), conflicts)))
        .withWork(Math.min(wanted.work(), left(given.work(), work)));
  }

  private static long left(long limit, AtomicLong spent) {
    return limit == Long.MAX_VALUE ? limit : Math.max(0, limit - spent.get());
  }

  /** Returns whether {@link #spend} must hear of conflicts, which are dear to read. */
  public boolean countsConflicts() {
    return given.conflicts() != Long.MAX_VALUE;
  }

  /**
   * Adds to a limit's count only if it has a limit, since all threads poll those at every conflict.
   */
  public void spend(long moreConflicts, long moreWork) {
    statistics.countWork(moreWork);
    if (moreConflicts > 0) {
      conflicts.addAndGet(moreConflicts);
    }
    if (repeatable || given.work() != Long.MAX_VALUE) {
      work.addAndGet(moreWork);
    }
  }

  /** Reads the real time, in nanoseconds. */
  public long now() {
    return resources.ticker().read();
  }

  /** Reads the policy's clock, in nanoseconds. With one thread it counts work, so runs repeat. */
  public long clock() {
    return repeatable ? work.get() * NANOS_PER_WORK : now();
  }

  /** Runs a step of the caller's thread, and books its time to a phase. */
  public void timed(Phase phase, Runnable step) {
    long start = now();
    step.run();
    statistics.book(phase, now() - start);
  }

  /** Returns whether to stop. This is also where the caller's limits are noticed. */
  public boolean isOver() {
    if (!over) {
      Result.Reason reason =
          enough.getAsBoolean()
              ? Result.Reason.NOT_ATTEMPTED
              : budget.exhausted(conflicts.get(), work.get());
      if (reason != null) {
        stop(reason);
      }
    }
    return over;
  }

  public void stop(Result.Reason reason) {
    finish(new Result.Unknown(reason));
  }

  /** Returns whether a model of the clauses, from a solver that has no theory, ends the run. */
  public boolean isAnswer(Model model) {
    RunTheory theory = recipe.theory();
    return !recipe.enumerates() && (theory == null || theory.accepts(model));
  }

  /** Ends the run with a model, which the caller has yet to extend and check. */
  public void satisfied(Model model) {
    finish(new Result.Satisfiable(model));
  }

  /** Ends the run with the empty clause, which must follow by unit propagation from the log. */
  public void refuted(ProofLog log) {
    RunLog.of(log).prove(new int[0], 0);
    RunLog.of(log).file().add(new int[0], 0);
    log.publish();
    refuted();
  }

  /** Ends the run with the answer unsatisfiable. The proof, if there is one, holds it already. */
  public void refuted() {
    finish(new Result.Unsatisfiable(Cube.EMPTY));
  }

  /** An answer replaces a limit that came just before it. */
  private synchronized void finish(Result next) {
    boolean answer = !(next instanceof Result.Unknown);
    if (result == null || (answer && result instanceof Result.Unknown)) {
      result = next;
    } else if (answer && next.getClass() != result.getClass()) {
      fail(new SolverException("one solver found a model and another a refutation"));
    }
    over = true;
  }

  /** Runs a step, and turns whatever it throws into the run's failure. */
  public void guard(Runnable step) {
    try {
      step.run();
    } catch (Throwable cause) {
      fail(cause);
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null || ranOut(cause)) {
      failure = cause;
    }
    over = true;
  }

  /** A solver that ran out midway may have left half a step, so no answer is trusted after it. */
  private boolean ranOut(@Nullable Throwable cause) {
    return cause instanceof OutOfMemoryError && memory.isOn();
  }

  public synchronized boolean hasFailed() {
    return failure != null;
  }

  /** Returns the result so far, or throws the first failure: a run that failed has no answer. */
  public synchronized Result result() {
    if (failure == null) {
      return result == null ? new Result.Unknown(Result.Reason.NOT_ATTEMPTED) : result;
    } else if (ranOut(failure)) {
      return new Result.Unknown(Result.Reason.MEMORY_LIMIT);
    }
    Throwables.throwIfInstanceOf(failure, OutOfMemoryError.class);
    Throwables.throwIfInstanceOf(failure, JournalException.class);
    Throwables.throwIfInstanceOf(failure, SolverException.class);
    if (isProving()) {
      Throwables.throwIfInstanceOf(failure, UncheckedIOException.class);
    }
    throw new SolverException("a part of the solver failed: " + failure, failure);
  }
}
