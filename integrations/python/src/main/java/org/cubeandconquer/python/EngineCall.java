package org.cubeandconquer.python;

import java.time.Duration;
import java.util.BitSet;
import java.util.Locale;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Enumeration;
import org.cubeandconquer.engine.ModelCount;
import org.cubeandconquer.engine.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One call of the whole engine. It runs on a thread of its own, so that Python's stays free to show
 * progress and to handle signals. The results may be read once {@link #hasEnded} has returned true.
 */
public final class EngineCall {
  private final Formula formula;
  private final CccBuilder builder = Ccc.builder();
  private final Limits limits;
  private Thread thread = new Thread();
  private volatile boolean cancelled;
  private volatile String progress = "starting";
  private @Nullable Throwable failure;

  /** Whether the answer is final: a model, a refutation, an exact count or an optimum. */
  public boolean complete;

  /** Why it is not. */
  public String reason = "";

  public int @Nullable [] model;
  public @Nullable String verification;

  /** The count in hexadecimal, of which Python reads any length. */
  public String count = "0";

  /** Takes 0 threads for the default, and negative seconds for no limit. */
  public EngineCall(int[] flat, int clauses, int variables, int threads, double seconds) {
    formula = FlatClauses.read(flat, clauses, variables);
    if (threads != 0) {
      builder.threads(threads);
    }
    builder.listener(new Listener());
    Limits stoppable = Limits.NONE.withCancellation(() -> cancelled);
    limits = seconds < 0 ? stoppable : stoppable.withTime(Duration.ofNanos((long) (seconds * 1e9)));
  }

  public void startSolving(boolean verify) {
    start(
        () -> {
          Ccc ccc = verify ? builder.build().withVerification() : builder.build();
          Outcome outcome = ccc.solve(formula, limits);
          take(outcome.result());
          verification = outcome.verification().orElse(null);
        });
  }

  /** Counts over the chosen variables or, for null, over all. */
  public void startCounting(int @Nullable [] chosen) {
    Enumeration all = builder.build().models(formula).within(limits);
    Enumeration models = chosen == null ? all : all.projectedOn(setOf(chosen));
    start(
        () -> {
          ModelCount found = models.count();
          take(found.outcome().result());
          count = found.models().toString(16);
        });
  }

  /** Waits a while, and returns whether the call has ended. Throws what that has thrown. */
  public boolean hasEnded(long millis) throws Throwable {
    thread.join(millis);
    if (thread.isAlive()) {
      return false;
    } else if (failure != null && !cancelled) {
      throw failure;
    }
    return true;
  }

  public void cancel() {
    cancelled = true;
  }

  /** Returns a few words on how far the call has come. */
  public String progress() {
    return progress;
  }

  private void start(Runnable work) {
    thread = new Thread(work, "ccc-python");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, thrown) -> failure = thrown);
    thread.start();
  }

  private void take(Result result) {
    complete = !(result instanceof Result.Unknown);
    if (result instanceof Result.Satisfiable found) {
      model = found.model().toArray();
    } else if (result instanceof Result.Unknown unknown) {
      reason = unknown.reason().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  private static BitSet setOf(int[] literals) {
    BitSet variables = new BitSet();
    for (int literal : Cube.of(literals).toArray()) {
      variables.set(Math.abs(literal));
    }
    return variables;
  }

  private final class Listener implements RunListener {
    @Override
    public void phase(Phase phase) {
      progress = phase == Phase.SIMPLIFY ? "simplifying" : "searching";
    }

    @Override
    public void progress(Progress now) {
      progress =
          String.format(
              Locale.ROOT,
              "searching on %d %s, %.1f%% closed",
              now.threads(),
              now.threads() == 1 ? "thread" : "threads",
              100 * now.closedShare());
    }
  }
}
