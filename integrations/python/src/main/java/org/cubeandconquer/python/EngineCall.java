package org.cubeandconquer.python;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;
import org.cubeandconquer.optimize.Best;
import org.cubeandconquer.optimize.Optimizer;
import org.jspecify.annotations.Nullable;

/**
 * One call of the whole engine. It runs on a thread of its own, so that Python's stays free to show
 * progress and to handle signals. The results may be read once {@link #hasEnded} has returned true.
 */
public final class EngineCall {
  private final Formula formula;
  private final CccBuilder builder = Ccc.builder();
  private final int threads;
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

  public long cost;
  public long lowerBound;

  /** Takes 0 threads for the default, and negative seconds for no limit. */
  public EngineCall(int[] flat, int clauses, int variables, int threads, double seconds) {
    formula = FlatClauses.read(flat, clauses, variables);
    this.threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    if (threads != 0) {
      builder.threads(threads);
    }
    Limits stoppable = Limits.NONE.withCancellation(() -> cancelled);
    limits = seconds < 0 ? stoppable : stoppable.withTime(Duration.ofNanos((long) (seconds * 1e9)));
  }

  public void startSolving(boolean verify) {
    start(
        () -> {
          Ccc ccc = verify ? watched().withVerification() : watched();
          Outcome outcome = ccc.solve(formula, limits);
          take(outcome.result());
          verification = outcome.verification().orElse(null);
        });
  }

  /** Counts over the chosen variables or, for null, over all. */
  public void startCounting(int @Nullable [] chosen) {
    Enumeration all = watched().models(formula).within(limits);
    Enumeration models = chosen == null ? all : all.projectedOn(setOf(chosen));
    start(
        () -> {
          ModelCount found = models.count();
          take(found.outcome().result());
          count = found.models().toString(16);
        });
  }

  /** Minimises the weight of the false ones among some soft clauses. */
  public void startOptimizing(int[] flat, long[] weights) {
    Formula soft = FlatClauses.read(flat, weights.length, formula.variables());
    start(() -> take(minimize(soft, weights), soft.variables()));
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

  private Ccc watched() {
    return builder.listener(new Listener()).build();
  }

  private void start(Runnable work) {
    thread = new Thread(work, "ccc-python");
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((failed, thrown) -> failure = thrown);
    thread.start();
  }

  private Best minimize(Formula soft, long[] weights) {
    Sum.Builder missed = Sum.builder();
    for (int i = 0; i < weights.length; i++) {
      missed.addUnless(
          weights[i], Expr.anyOf(IntStream.of(soft.clause(i)).mapToObj(Expr::literal).toList()));
    }
    Ccc engine = builder.build();
    try (Problem problem = Problem.create();
        Optimizer optimizer =
            Optimizer.builder(problem)
                .threads(threads)
                .engine(engine::parallel)
                .listener(best -> progress = best.toString())
                .build()) {
      problem.require(Formula.builder().declareVariables(soft.variables()).build());
      problem.require(formula);
      return optimizer.minimize(List.of(missed.build()), List.of(), limits);
    }
  }

  private void take(Best best, int variables) {
    complete = true;
    best.stoppedBy().ifPresent(limit -> take(new Result.Unknown(limit)));
    lowerBound = best.lowerBound();
    if (best.hasSolution()) {
      model = best.solution().model().resized(variables).toArray();
      cost = best.cost();
    }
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
