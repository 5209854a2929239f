package org.cubeandconquer.api.spi;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.cubeandconquer.api.Option;

/** What a run hands to one provider: its option values and its connections. It is immutable. */
public final class Context {
  /** Default options, seed 0, worker 0, no proof and no sharing. */
  public static final Context DEFAULT =
      new Context(Map.of(), Map.of(), 0, 0, ProofLog.NONE, ClauseExchange.NONE, false, 1);

  private final Map<String, Object> values;
  private final Map<Class<?>, Function<Context, ?>> heuristics;
  private final long seed;
  private final int worker;
  private final ProofLog proof;
  private final ClauseExchange exchange;
  private final boolean mayRemoveModels;
  private final int threads;

  private Context(
      Map<String, Object> values,
      Map<Class<?>, Function<Context, ?>> heuristics,
      long seed,
      int worker,
      ProofLog proof,
      ClauseExchange exchange,
      boolean mayRemoveModels,
      int threads) {
    this.threads = threads;
    this.mayRemoveModels = mayRemoveModels;
    this.values = values;
    this.heuristics = heuristics;
    this.seed = seed;
    this.worker = worker;
    this.proof = proof;
    this.exchange = exchange;
  }

  /** Returns the value of one of the provider's options. Read it once, outside hot loops. */
  public <T extends Comparable<T>> T get(Option<T> option) {
    return option.type().cast(values.getOrDefault(option.name(), option.defaultValue()));
  }

  /** Returns the seed of all randomness. */
  public long seed() {
    return seed;
  }

  /**
   * Returns the solver's place in a portfolio, from 0. Solver 0 searches as it would alone, and the
   * others should search differently from it and from each other.
   */
  public int worker() {
    return worker;
  }

  /** Returns how many threads a proof checker may use. The default is 1. */
  public int threads() {
    return threads;
  }

  /** Returns the log of this worker's proof steps. */
  public ProofLog proof() {
    return proof;
  }

  /** Returns this solver's connection to the others. */
  public ClauseExchange exchange() {
    return exchange;
  }

  /**
   * Returns whether a simplifier may add clauses that keep only satisfiability, as breaking
   * symmetry does. It must still keep it under any assumptions on the frozen variables. This is
   * false unless the caller knows that any one model will do, and that a proof holds just the
   * formula's clauses.
   */
  public boolean mayRemoveModels() {
    return mayRemoveModels;
  }

  /**
   * Makes the heuristic of a kind that was chosen for a solver, if one was. Its factory gets this
   * context without the proof and the exchange.
   *
   * @param kind such as {@code BranchingHeuristic.class}
   */
  public <T> Optional<T> heuristic(Class<T> kind) {
    Function<Context, ?> factory = heuristics.get(kind);
    if (factory == null) {
      return Optional.empty();
    }
    Context own =
        new Context(values, Map.of(), seed, worker, ProofLog.NONE, ClauseExchange.NONE, false, 1);
    return Optional.of(kind.cast(factory.apply(own)));
  }

  /** Returns this context with a heuristic chosen. Each solver calls the factory once. */
  public <T> Context withHeuristic(Class<T> kind, Function<Context, ? extends T> factory) {
    Map<Class<?>, Function<Context, ?>> changed = new HashMap<>(heuristics);
    changed.put(kind, factory);
    return new Context(values, changed, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with an option set. */
  public <T extends Comparable<T>> Context with(Option<T> option, T value) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.put(option.name(), option.check(value));
    return new Context(
        changed, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with another seed. */
  public Context withSeed(long seed) {
    return new Context(values, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with another place in a portfolio. */
  public Context withWorker(int worker) {
    return new Context(values, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with another number of threads. */
  public Context withThreads(int threads) {
    return new Context(values, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with a proof log. */
  public Context withProof(ProofLog proof) {
    return new Context(values, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with a clause exchange. */
  public Context withExchange(ClauseExchange exchange) {
    return new Context(values, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  /** Returns this context with or without the leave of {@link #mayRemoveModels}. */
  public Context withMayRemoveModels(boolean mayRemoveModels) {
    return new Context(values, heuristics, seed, worker, proof, exchange, mayRemoveModels, threads);
  }

  @Override
  public String toString() {
    return "Context[seed " + seed + ", worker " + worker + ", " + new TreeMap<>(values) + "]";
  }
}
