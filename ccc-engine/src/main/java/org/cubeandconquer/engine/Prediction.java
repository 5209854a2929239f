package org.cubeandconquer.engine;

import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.jspecify.annotations.Nullable;

/** What a predictor made of a formula. */
public final class Prediction {
  private final @Nullable Approach verdict;
  private final Progress evidence;
  private final Outcome outcome;

  Prediction(@Nullable Approach verdict, Progress evidence, Outcome outcome) {
    this.verdict = verdict;
    this.evidence = evidence;
    this.outcome = outcome;
  }

  /** Returns the approach that it chose, or nothing if an answer or a limit came first. */
  public Optional<Approach> verdict() {
    return Optional.ofNullable(verdict);
  }

  /** Returns the search as it stood when the run ended. */
  public Progress evidence() {
    return evidence;
  }

  /** Returns the run's outcome: {@link Result.Reason#NOT_ATTEMPTED} if a verdict ended it. */
  public Outcome outcome() {
    return outcome;
  }
}
