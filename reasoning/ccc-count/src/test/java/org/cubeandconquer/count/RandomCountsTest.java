package org.cubeandconquer.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.RandomOptions;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Formulas too large for brute force, on which the oracle learns and the cache forgets. */
class RandomCountsTest {
  private static Formula formula(Random random) {
    int n = 24 + random.nextInt(20);
    return switch (random.nextInt(6)) {
      case 0 -> Formulas.uniform(3, n, (int) (n * (3.4 + random.nextDouble())), random);
      case 1 -> Formulas.miter(4 + random.nextInt(4), 8 + random.nextInt(12), random);
      case 2 -> Formulas.uniform(2 + random.nextInt(2), n / 2, n / 2 + random.nextInt(n), random);
      default -> Families.switchedParts(random);
    };
  }

  /** Workers take short turns in a random order, which is any timing of threads, and repeats. */
  @Test
  void workersThatInterleaveAgreeWithPlainBacktracking() {
    Trials.run(
        40,
        random -> {
          Formula formula = formula(random);
          BitSet counted = Families.all(formula);
          double hidden = random.nextBoolean() ? 0 : random.nextDouble();
          Families.all(formula).stream()
              .forEach(v -> counted.set(v, random.nextDouble() >= hidden));
          BitSet frozen = new BitSet();
          frozen.set(1, random.nextInt(6) + 1);
          ComponentsProvider provider = new ComponentsProvider();
          Supplier<Counter> counters =
              () ->
                  provider
                      .create(
                          formula,
                          counted,
                          frozen,
                          1L << (8 + random.nextInt(14)),
                          Limits.NONE,
                          RandomOptions.context(provider, random))
                      .orElseThrow();
          Counter counter = counters.get();
          for (int call = 0; call < 3; call++) {
            Cube cube =
                frozen.isEmpty()
                    ? Cube.EMPTY
                    : Formulas.cube(random.nextInt(3), frozen.cardinality(), random);
            BigInteger expected = BigInteger.valueOf(PlainCount.of(formula, counted, cube));
            assertCountsInTurns(expected, counter, cube, random);
            byte[] saved = counter.save();
            if (random.nextBoolean()) {
              counter = counters.get();
              counter.restore(saved);
            }
          }
        });
  }

  private static void assertCountsInTurns(
      BigInteger expected, Counter counter, Cube cube, Random random) {
    Counter.Worker[] workers = new Counter.Worker[1 + random.nextInt(5)];
    Arrays.setAll(workers, index -> counter.newWorker());
    Optional<BigInteger> count = Optional.empty();
    while (count.isEmpty()) {
      Counter.Worker worker = workers[random.nextInt(workers.length)];
      count = worker.count(cube, Limits.NONE.withWork(1 + random.nextInt(5_000)));
      assertTrue(worker.lowerBound().compareTo(expected) <= 0, "the bound is too high");
    }
    assertEquals(expected, count.get());
  }
}
