package org.cubeandconquer.optimize;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Solution;
import org.cubeandconquer.logic.Sum;
import org.cubeandconquer.logic.graph.Facades;
import org.cubeandconquer.logic.graph.Terms;
import org.cubeandconquer.optimize.call.Session;
import org.cubeandconquer.optimize.call.Settings;
import org.cubeandconquer.optimize.call.SolverCall;
import org.cubeandconquer.optimize.call.Standing;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest solution of a problem. The problem may change between calls, and each call
 * uses what the earlier ones have learned. Like its problem, it belongs to one thread at a time.
 *
 * <pre>{@code
 * try (Optimizer optimizer = Optimizer.of(problem)) {
 *   Best best = optimizer.minimize(price);
 *   System.out.println(best.cost() + " for " + best.solution());
 * }
 * }</pre>
 */
public final class Optimizer implements AutoCloseable {
  private final Problem problem;
  private final Session session;
  private final @Nullable Consumer<Standing> listener;

  private Optimizer(Builder builder) {
    problem = builder.problem;
    Consumer<Best> own = builder.listener;
    listener = own == null ? null : standing -> own.accept(bestOf(standing));
    Settings settings =
        new Settings(
            builder.threads,
            builder.threadFactory,
            builder.seed,
            builder.solvers,
            builder.engine,
            builder.verifier);
    session = new Session(Facades.inside(problem), settings);
  }

  /** Returns an optimiser that runs on the caller's thread alone. */
  public static Optimizer of(Problem problem) {
    return builder(problem).build();
  }

  /** Returns a builder, for more threads, the engine, verification or a listener. */
  public static Builder builder(Problem problem) {
    return new Builder(checkNotNull(problem));
  }

  /** Minimises one objective, or several in order of importance, without limits. */
  public Best minimize(Sum... objectives) {
    return minimize(Arrays.asList(objectives), List.of(), Limits.NONE);
  }

  /**
   * Minimises the first objective; then the second, among the solutions that are optimal in the
   * first; and so on. The assumptions and the limits count for this call alone, and limits on
   * conflicts and work for all its threads together.
   *
   * @throws IllegalArgumentException if there is no objective
   */
  public Best minimize(List<Sum> objectives, List<Expr> assumptions, Limits limits) {
    Standing end =
        session.minimize(
            termsOf(objectives),
            assumptions.stream().map(Facades::inside).toList(),
            limits,
            listener);
    return bestOf(end);
  }

  /**
   * Minimises objectives over {@link Expr#literal}s among the models of a solver that the caller
   * holds, in its open scopes. It runs on that solver and the caller's thread alone, so a hard
   * problem is better off as a {@link Problem}.
   *
   * <p>The solver needs scopes and {@link IncrementalSolver#newVariable}. Afterwards it has the
   * same clauses as before, and more variables, which are in none of them.
   *
   * @param listener as in {@link Builder#listener}
   * @throws IllegalArgumentException if there is no objective, or one holds a named variable
   */
  public static Best minimize(
      IncrementalSolver solver,
      List<Sum> objectives,
      Cube assumptions,
      Limits limits,
      Consumer<Best> listener) {
    Standing end =
        SolverCall.minimize(
            solver,
            termsOf(objectives),
            assumptions,
            limits,
            standing -> listener.accept(new Best(standing, Solution::of)));
    return new Best(end, Solution::of);
  }

  /** Closes the optimiser's solvers. The problem stays open. */
  @Override
  public void close() {
    session.close();
  }

  private Best bestOf(Standing standing) {
    return new Best(standing, problem::solution);
  }

  private static List<Terms> termsOf(List<Sum> objectives) {
    checkArgument(!objectives.isEmpty(), "there is no objective; give a Sum, which may be empty");
    return objectives.stream().map(Facades::inside).toList();
  }

  /** Chooses how an optimiser searches. A supplier must return a new solver without clauses. */
  public static final class Builder {
    private final Problem problem;
    private int threads = 1;
    private ThreadFactory threadFactory = task -> new Thread(task, "ccc-optimize");
    private long seed;
    private Supplier<? extends IncrementalSolver> solvers = IncrementalSolver::create;
    private @Nullable Supplier<? extends IncrementalSolver> engine;
    private @Nullable Supplier<? extends IncrementalSolver> verifier;
    private @Nullable Consumer<Best> listener;

    private Builder(Problem problem) {
      this.problem = problem;
    }

    /**
     * Sets the threads, among which is the caller's. The default is 1, on which a call repeats
     * exactly. The others have ended when a call returns.
     */
    public Builder threads(int count) {
      checkArgument(count >= 1, "an optimiser needs at least 1 thread, not %s", count);
      threads = count;
      return this;
    }

    /** Sets where the other threads come from. */
    public Builder threadFactory(ThreadFactory factory) {
      threadFactory = checkNotNull(factory);
      return this;
    }

    /** Sets the seed of the searches that draw at random. The default is 0. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /**
     * Sets the solvers of the many short calls, such as {@code ccc::incremental}. The default is
     * {@link IncrementalSolver#create()}; the problem's own solver takes no part. They must have no
     * theory, since some searches do not ask them.
     */
    public Builder solvers(Supplier<? extends IncrementalSolver> supplier) {
      solvers = checkNotNull(supplier);
      return this;
    }

    /**
     * Sets a solver for calls that have become hard, such as {@code ccc::parallel}. The other
     * searches wait while it runs. By default there is none.
     */
    public Builder engine(Supplier<? extends IncrementalSolver> supplier) {
      engine = checkNotNull(supplier);
      return this;
    }

    /**
     * Sets a solver that must refute anything better, before a solution is called optimal or a
     * problem unsatisfiable. With {@code ccc.withVerification()::parallel}, that refutation is
     * checked.
     */
    public Builder verifier(Supplier<? extends IncrementalSolver> supplier) {
      verifier = checkNotNull(supplier);
      return this;
    }

    /**
     * Sets who hears of each better solution and each higher bound. It is called from any of the
     * threads, by one at a time, and must not use the problem or the optimiser. If it throws, so
     * does the call.
     */
    public Builder listener(Consumer<Best> consumer) {
      listener = checkNotNull(consumer);
      return this;
    }

    /** Returns the optimiser. */
    public Optimizer build() {
      return new Optimizer(this);
    }
  }
}
