package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ticker;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;
import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.RestartHeuristic;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.engine.run.MemoryGuard;
import org.cubeandconquer.engine.run.Resources;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the mode and the parts of a {@link Ccc}. Every refusal is an {@link
 * IllegalArgumentException} fit to show a user.
 */
public final class CccBuilder {
  /** The most threads that a run may use. */
  public static final int MAX_THREADS = 4096;

  Providers providers = Providers.load();
  Mode mode = Mode.AUTO;
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  long seed;
  private long memoryLimit = Long.MAX_VALUE;
  private @Nullable ThreadFactory threadFactory;
  @Nullable RunListener listener;
  @Nullable ClauseConsumer theoryClauses;
  Tuning tuning = Tuning.DEFAULT;
  MemoryGuard.Heap heap = MemoryGuard.Heap.REAL;
  Ticker ticker = Ticker.systemTicker();
  final Map<Kind<?>, String> names = new LinkedHashMap<>();
  final Map<Kind<?>, Provider> instances = new LinkedHashMap<>();
  final Map<String, String> options = new LinkedHashMap<>();
  final List<Map<String, String>> candidates = new ArrayList<>();
  boolean tunes = true;

  CccBuilder() {}

  /** Sets where providers are found; by default, on the module path and the class path. */
  public CccBuilder providers(Providers providers) {
    this.providers = providers;
    return this;
  }

  /** Sets the mode; by default, {@link Mode#AUTO}. */
  public CccBuilder mode(Mode mode) {
    this.mode = mode;
    return this;
  }

  /**
   * Sets the number of threads, the caller's included; by default, the processors available. With
   * one, a run repeats exactly for a given seed.
   */
  public CccBuilder threads(int threads) {
    checkArgument(
        threads >= 1 && threads <= MAX_THREADS,
        "the number of threads must be from 1 to %s, not %s",
        MAX_THREADS,
        threads);
    this.threads = threads;
    return this;
  }

  /** Sets the seed of all randomness; by default, 0. */
  public CccBuilder seed(long seed) {
    this.seed = seed;
    return this;
  }

  /**
   * Sets a limit on the live heap of the whole JVM; by default there is none. A run starts only as
   * many threads as fit, and says so. Near the limit it collects garbage, sheds learned clauses,
   * then retires threads, and only then ends with {@link Result.Reason#MEMORY_LIMIT}, as it also
   * does if the heap runs out.
   */
  public CccBuilder memoryLimit(long bytes) {
    checkArgument(bytes >= 1, "a memory limit must be positive, not %s", bytes);
    memoryLimit = Math.min(bytes, Runtime.getRuntime().maxMemory());
    return this;
  }

  /** Sets what makes the threads. Each of them has ended by the time its call returns. */
  public CccBuilder threadFactory(ThreadFactory threadFactory) {
    this.threadFactory = threadFactory;
    return this;
  }

  /** Sets who hears of progress and of each cube. */
  public CccBuilder listener(RunListener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Chooses a provider by name. Several simplifiers, with commas between their names, run in turn.
   * The listener gets a notice of each provider or option that a call then has no use for.
   */
  public CccBuilder use(Kind<?> kind, String name) {
    instances.remove(kind);
    names.put(kind, name);
    return this;
  }

  /** Chooses a provider that need not be registered anywhere. */
  public <P extends Provider> CccBuilder use(Kind<P> kind, P provider) {
    names.remove(kind);
    instances.put(kind, provider);
    return this;
  }

  /** Chooses CDCL's branching heuristic. Several threads may call it at once. */
  public CccBuilder branching(BranchingHeuristic heuristic) {
    return use(Kind.BRANCHING, new Lambdas.Branching(heuristic));
  }

  /** Chooses CDCL's phase heuristic. Several threads may call it at once. */
  public CccBuilder phase(PhaseHeuristic heuristic) {
    return use(Kind.PHASE, new Lambdas.Phase(heuristic));
  }

  /** Chooses CDCL's restart heuristic. Several threads may call it at once. */
  public CccBuilder restart(RestartHeuristic heuristic) {
    return use(Kind.RESTART, new Lambdas.Restart(heuristic));
  }

  /** Chooses CDCL's reduction heuristic. Several threads may call it at once. */
  public CccBuilder reduction(ReductionHeuristic heuristic) {
    return use(Kind.REDUCTION, new Lambdas.Reduction(heuristic));
  }

  /** Chooses a cutoff heuristic. Several threads may call it at once. */
  public CccBuilder cutoff(CutoffHeuristic heuristic) {
    return use(Kind.CUTOFF, new Lambdas.Cutoff(heuristic));
  }

  /** Chooses a split heuristic. Several threads may call it at once. */
  public CccBuilder split(SplitHeuristic heuristic) {
    return use(Kind.SPLIT, new Lambdas.Split(heuristic));
  }

  /** Chooses a direction heuristic. Several threads may call it at once. */
  public CccBuilder direction(DirectionHeuristic heuristic) {
    return use(Kind.DIRECTION, new Lambdas.Direction(heuristic));
  }

  /** Chooses a predictor. Runs that overlap call it at once. */
  public CccBuilder predictor(Predictor predictor) {
    return use(Kind.PREDICTOR, new Lambdas.Prediction(predictor));
  }

  /**
   * Chooses a theory, by what makes a new instance for each solver. A journal or a cluster needs a
   * provider with a name instead: see {@link Kind#THEORY}.
   */
  public CccBuilder theory(Supplier<? extends Theory> factory) {
    return use(Kind.THEORY, new Lambdas.Theories(factory));
  }

  /**
   * Sets who gets the clauses that the theory gives, one at a time. They are a proof's axioms: it
   * refutes the formula together with all of them, repeats included.
   */
  public CccBuilder theoryClauses(ClauseConsumer consumer) {
    theoryClauses = consumer;
    return this;
  }

  /**
   * Sets an option of a provider, which takes effect wherever that provider is used.
   *
   * @param key {@code KIND.NAME.OPTION}, such as {@code cutoff.depth.depth}
   * @param value as a user would type it
   */
  public CccBuilder set(String key, String value) {
    options.put(key, value);
    return this;
  }

  /**
   * Enters a candidate into the tuning of mode auto. A long search compares it with its own parts
   * on some of its cubes, and goes on with it if it is clearly cheaper. There may be several.
   *
   * @param choices the names of providers by kind, as {@code split} to {@code mine}, and the values
   *     of options by {@code KIND.NAME.OPTION}. They may concern the two solvers and their
   *     heuristics.
   */
  public CccBuilder candidate(Map<String, String> choices) {
    candidates.add(Map.copyOf(choices));
    return this;
  }

  /**
   * Sets whether mode auto may try other values for the parts and options that were left at their
   * defaults; by default it may.
   */
  public CccBuilder tuning(boolean on) {
    tunes = on;
    return this;
  }

  /** Returns the solver, or refuses a name, an option or a value that is wrong. */
  public Ccc build() {
    return new Ccc(new Settings(this), null, CubeOptions.DEFAULT, null);
  }

  Resources resources() {
    return new Resources(threads, threadFactory, memoryLimit, heap, ticker, tuning);
  }
}
