package org.cubeandconquer.predictor.policy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Plans the rounds of an estimate. Each is dearer than the last and has larger cubes, until one is
 * long and narrow enough to trust.
 */
public final class Sampling {
  /** The time of all rounds together. */
  public static final Duration BUDGET = Duration.ofMinutes(1);

  private static final int FIRST_DRAWS = 24;

  /** So small that lookahead mostly refutes the first round's cubes on the way. */
  private static final double FIRST_SHARE = 0x1p-40;

  private static final double FIRST_SECONDS = 0.3;
  private static final double GROWTH = 2.5;

  /** A cube of this cost is large enough to be conquered as it would be in a whole run. */
  private static final double CUBE_SECONDS = 0.04;

  /** Beyond this, a round grows by larger cubes, whose parts help each other as in a whole run. */
  private static final int MOST_DRAWS = 48;

  /** A trusted round takes this part of the whole search, within the two times below. */
  private static final double TRUSTED_PART = 0.03;

  private static final double LEAST_TRUSTED_SECONDS = 3;
  private static final double AMPLE_SECONDS = 20;
  private static final double TRUSTED_SPREAD = 1.8;

  /** After a round of this part, one more would make the estimate as dear as the search. */
  private static final double LARGEST_PART = 0.2;

  /** Some cubes to draw, each split until it has at most a share of the search. */
  public record Round(int draws, double share) {}

  private Sample best = new Sample(List.of(), false);

  /** What the last round was meant to cost. */
  private double seconds;

  public Round first() {
    return new Round(FIRST_DRAWS, FIRST_SHARE);
  }

  /** Hears what a round gave, and returns the next one or nothing. */
  public Optional<Round> after(Sample sample) {
    if (sample.complete() || !best.complete() || sample.mean() > best.high()) {
      best = sample;
    }
    if (seconds >= best.mean() || isTrusted()) {
      return Optional.empty();
    }
    seconds = Math.max(FIRST_SECONDS, GROWTH * seconds);
    int draws = (int) Math.max(FIRST_DRAWS, Math.min(MOST_DRAWS, seconds / CUBE_SECONDS));
    return Optional.of(new Round(draws, Math.min(1, seconds / best.mean()) / draws));
  }

  public Sample best() {
    return best;
  }

  private boolean isTrusted() {
    return seconds >= LEAST_TRUSTED_SECONDS
        && seconds >= Math.min(AMPLE_SECONDS, TRUSTED_PART * best.mean())
        && (best.spread() <= TRUSTED_SPREAD || seconds >= LARGEST_PART * best.mean());
  }
}
