package org.cubeandconquer.testkit;

import java.util.Random;
import java.util.SplittableRandom;

/** Runs seeded random trials, so that any failure can be replayed alone. */
public final class Trials {
  private Trials() {}

  /** One trial, which draws all that it needs from {@code random}. */
  @FunctionalInterface
  public interface Trial {
    /** Runs the trial. */
    void run(Random random) throws Exception;
  }

  /**
   * Runs trials with consecutive seeds, and prints the first. The system property {@code ccc.seed}
   * sets it, and {@code ccc.trials} overrides the count.
   */
  public static void run(int count, Trial trial) {
    long first = Long.getLong("ccc.seed", 1);
    int trials = Integer.getInteger("ccc.trials", count);
    System.out.println(trials + " trials from seed " + first);
    for (long seed = first; seed < first + trials; seed++) {
      try {
        // Random's first draws from neighbouring seeds are alike, so the seed is scrambled.
        trial.run(new Random(new SplittableRandom(seed).nextLong()));
      } catch (Exception | AssertionError e) {
        throw new AssertionError("replay with -Dccc.seed=" + seed + " -Dccc.trials=1: " + e, e);
      }
    }
  }
}
