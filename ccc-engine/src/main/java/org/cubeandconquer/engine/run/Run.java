package org.cubeandconquer.engine.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.jspecify.annotations.Nullable;

/** One call's limits, proof and answer. Every method is safe on any thread. */
public final class Run {
  static final long NANOS_PER_WORK = 1_000_000_000 / Limits.WORK_PER_SECOND;

  private final Parts parts;
  private final Limits given;
  private final Budget budget;
  private final Limits limits;
  private final ProofFormat.@Nullable Writer proof;
  private final Ledger ledger = new Ledger();
  private final Announcer announcer;
  private final MemoryGuard memory;
  private final AtomicLong conflicts = new AtomicLong();
  private final AtomicLong work = new AtomicLong();
  private volatile BooleanSupplier enough = () -> false;
  private volatile boolean over;
  private boolean exhausted;
  private @Nullable Result result;
  private @Nullable Throwable failure;

  public Run(Parts parts, Limits given, ProofFormat.@Nullable Writer proof) {
    this.parts = parts;
    this.given = given;
    this.proof = proof;
    budget = given.start();
    announcer = new Announcer(parts.listener());
    memory = new MemoryGuard(this, parts);
    limits = Limits.NONE.withCancellation(this::isOver);
  }

  public Parts parts() {
    return parts;
  }

  public Ledger ledger() {
    return ledger;
  }

  public Announcer announcer() {
    return announcer;
  }

  public MemoryGuard memory() {
    return memory;
  }

  public boolean isProving() {
    return proof != null;
  }

  public ProofLog newLog() {
    return proof == null ? ProofLog.NONE : proof.newLog();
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
    return limits;
  }

  /** Returns some limits, cut down to the conflicts and the work that the caller still allows. */
  public Limits capped(Limits wanted) {
    Limits capped = wanted;
    if (countsConflicts()) {
      long left = Math.max(0, given.conflicts() - conflicts.get());
      capped = capped.withConflicts(Math.min(wanted.conflicts(), left));
    }
    if (given.work() != Long.MAX_VALUE) {
      capped = capped.withWork(Math.min(wanted.work(), Math.max(0, given.work() - work.get())));
    }
    return capped;
  }

  /** Returns whether {@link #spend} must hear of conflicts, which are dear to read. */
  public boolean countsConflicts() {
    return given.conflicts() != Long.MAX_VALUE;
  }

  public void spend(long moreConflicts, long moreWork) {
    if (moreConflicts > 0) {
      conflicts.addAndGet(moreConflicts);
    }
    work.addAndGet(moreWork);
  }

  /**
   * Reads the heuristics' clock, in nanoseconds. With one thread it counts work, so runs repeat.
   */
  public long clock() {
    return parts.threads() == 1 ? work.get() * NANOS_PER_WORK : System.nanoTime();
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

  /** Makes the run end, with no limit to blame, once a condition holds. */
  public void stopWhen(BooleanSupplier condition) {
    enough = condition;
  }

  public void stop(Result.Reason reason) {
    finish(new Result.Unknown(reason));
  }

  /** Ends the run with a model, which the caller has yet to extend and check. */
  public void satisfied(Model model) {
    finish(new Result.Satisfiable(model));
  }

  /** Ends the run with the empty clause, which must follow by unit propagation from the log. */
  public void refuted(ProofLog log) {
    log.add(new int[0], 0);
    log.publish();
    finish(new Result.Unsatisfiable(Cube.EMPTY));
  }

  /** Ends the run. An answer replaces a limit that came just before it. */
  public synchronized void finish(Result next) {
    boolean answer = !(next instanceof Result.Unknown);
    if (result == null || (answer && result instanceof Result.Unknown)) {
      result = next;
    } else if (answer && next.getClass() != result.getClass()) {
      fail(new SolverException("one solver found a model and another a refutation"));
    }
    over = true;
  }

  public synchronized void fail(Throwable cause) {
    if (cause instanceof OutOfMemoryError && memory.isOn()) {
      // A solver that ran out midway may have left half a step, so no later answer is trusted.
      exhausted = true;
    } else if (failure == null) {
      failure = cause;
    }
    over = true;
  }

  public synchronized boolean hasFailed() {
    return exhausted || failure != null;
  }

  /** Returns the result so far, or throws the first failure: a run that failed has no answer. */
  public synchronized Result result() {
    if (exhausted) {
      return new Result.Unknown(Result.Reason.MEMORY_LIMIT);
    } else if (failure instanceof OutOfMemoryError error) {
      throw error;
    } else if (failure instanceof UncheckedIOException unwritable && isProving()) {
      throw unwritable;
    } else if (failure instanceof JournalException unwritable) {
      throw unwritable;
    } else if (failure instanceof SolverException known) {
      throw known;
    } else if (failure != null) {
      throw new SolverException("a part of the solver failed: " + failure, failure);
    }
    return result == null ? new Result.Unknown(Result.Reason.NOT_ATTEMPTED) : result;
  }

  /** Runs a step, and turns whatever it throws into the run's failure. */
  public void guard(Runnable step) {
    try {
      step.run();
    } catch (Throwable cause) {
      fail(cause);
    }
  }
}
