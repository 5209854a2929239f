package org.cubeandconquer.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/** The answer of a run, and what it took. */
public final class Outcome {
  private final Result result;
  private final Statistics statistics;
  private final Map<String, Duration> times;
  private final @Nullable String verification;

  Outcome(Result result, Statistics statistics, Map<String, Duration> times) {
    this(result, statistics, times, null);
  }

  private Outcome(
      Result result,
      Statistics statistics,
      Map<String, Duration> times,
      @Nullable String verification) {
    this.verification = verification;
    this.result = result;
    this.statistics = statistics;
    this.times = Collections.unmodifiableMap(times);
  }

  /** Returns the answer. A model has been checked against the formula as it was given. */
  public Result result() {
    return result;
  }

  /**
   * Returns the counts of all parts. The engine's own are {@code cubes.refuted-by-lookahead},
   * {@code cubes.refuted-by-cdcl}, {@code cubes.cut-off}, {@code cubes.conquered}, {@code
   * cubes.pruned}, {@code cubes.resumed}, {@code cubes.split-again} and {@code
   * cubes.discrepancies}; and {@code search.work}, the work of all solvers.
   */
  public Statistics statistics() {
    return statistics;
  }

  /**
   * Returns the time of each phase that ran, summed over the threads: {@code simplify}, {@code
   * cube}, {@code conquer}, {@code cdcl} and {@code cover}, in that order.
   */
  public Map<String, Duration> times() {
    return times;
  }

  /**
   * Returns what was checked, in words, if the call was {@linkplain Ccc#withVerification()
   * verified} and has an answer or has refuted a shard. The counts are among the statistics, under
   * {@code verify.}.
   */
  public Optional<String> verification() {
    return Optional.ofNullable(verification);
  }

  Outcome with(Result other) {
    return new Outcome(other, statistics, times, verification);
  }

  Outcome verified(String what) {
    return new Outcome(result, statistics, times, what);
  }

  @Override
  public String toString() {
    return result.toString();
  }
}
