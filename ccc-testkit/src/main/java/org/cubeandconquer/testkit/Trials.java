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
   * Runs trials, and prints their seeds. These count up from 1, so a build repeats. The system
   * property {@code ccc.seed} gives another first seed: a number, or {@code fresh} for a new one in
   * each call. {@code ccc.trials} overrides the count.
   */
  public static void run(int count, Trial trial) {
    int trials = Integer.getInteger("ccc.trials", count);
    long first =
        "fresh".equals(System.getProperty("ccc.seed"))
            ? new Random().nextLong(Long.MAX_VALUE / 2)
            : Long.getLong("ccc.seed", 1);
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
