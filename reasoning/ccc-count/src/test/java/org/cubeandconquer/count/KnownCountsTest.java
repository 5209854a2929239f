package org.cubeandconquer.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Counter;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** Counts from the OEIS and from closed forms, and bounds on the work that they take. */
class KnownCountsTest {
  private static final long AMPLE = 1 << 28;

  /** A006506, for a board of 10 by 10. */
  private static final BigInteger HARD_SQUARES = new BigInteger("2030049051145980050");

  private static Counter counterOf(Formula formula) {
    return Families.counter(formula, new BitSet(), AMPLE);
  }

  private static BigInteger count(Counter counter) {
    return counter.newWorker().count(Cube.EMPTY, Limits.NONE).orElseThrow();
  }

  private static long workToCount(Formula formula, BigInteger expected) {
    Counter counter = counterOf(formula);
    assertEquals(expected, count(counter));
    return counter.statistics().require("counter.work");
  }

  private static BigInteger fibonacci(int n) {
    BigInteger[] pair = {BigInteger.ZERO, BigInteger.ONE};
    for (int i = 0; i < n; i++) {
      pair = new BigInteger[] {pair[1], pair[0].add(pair[1])};
    }
    return pair[0];
  }

  @Test
  void agreeWithThePublishedOnes() {
    assertEquals(HARD_SQUARES, count(counterOf(Families.hardSquares(10, 10))));
    // A004003 and A002860.
    assertEquals(258_584_046_368L, count(counterOf(Families.dominoes(10))).longValueExact());
    assertEquals(576, count(counterOf(Families.latinSquares(4))).intValueExact());
    assertEquals(BigInteger.ZERO, count(counterOf(Families.dominoes(7))));
    assertEquals(BigInteger.ZERO, count(counterOf(Formulas.pigeonhole(7))));
  }

  @Test
  void tenTimesThePartsTakeAtMostTwelveTimesTheWork() {
    Formula part = Families.hardSquares(3, 3);
    BigInteger each = BigInteger.valueOf(63);
    long few = workToCount(Families.copies(part, 300), each.pow(300));
    long many = workToCount(Families.copies(part, 3_000), each.pow(3_000));
    assertTrue(many <= 12 * few, many + " against " + few);
  }

  @Test
  void aChainTakesFarLessThanQuadraticWork() {
    long shorter = workToCount(Families.hardSquares(1, 2_000), fibonacci(2_002));
    long longer = workToCount(Families.hardSquares(1, 20_000), fibonacci(20_002));
    assertTrue(longer <= 20 * shorter, longer + " against " + shorter);
  }

  @Test
  void aVeryLongClauseIsCheap() {
    Formula formula = Formula.of(IntStream.rangeClosed(1, 30_000).toArray());
    long work = workToCount(formula, BigInteger.TWO.pow(30_000).subtract(BigInteger.ONE));
    assertTrue(work < 100_000_000, work + " is too much");
  }

  @Test
  void unusedNumbersCostNothing() {
    Formula formula = Formula.of(new int[] {1, -20_000_000}, new int[] {20_000_000, 7});
    assertTrue(workToCount(formula, BigInteger.ONE.shiftLeft(19_999_999)) < 10_000);
  }

  @Test
  void aCacheThatIsTooSmallForgets() {
    Counter counter = Families.counter(Families.hardSquares(10, 10), new BitSet(), 300_000);
    assertEquals(HARD_SQUARES, count(counter));
    assertTrue(counter.statistics().require("counter.forgotten") > 0);
  }

  @Test
  void laterCallsReuseTheCache() {
    Formula formula = Families.hardSquares(10, 10);
    Counter.Worker worker = Families.counter(formula, Families.all(formula), AMPLE).newWorker();
    assertEquals(Optional.of(HARD_SQUARES), worker.count(Cube.EMPTY, Limits.NONE));
    long first = worker.work();
    IntFunction<BigInteger> byVariable =
        worker.countByVariable(Cube.EMPTY, Limits.NONE).orElseThrow();
    assertTrue(worker.work() < 4 * first, worker.work() + " against " + first);
    for (int corner : new int[] {1, 10, 91, 100}) {
      long before = worker.work();
      assertEquals(Optional.of(byVariable.apply(1)), worker.count(Cube.of(corner), Limits.NONE));
      assertTrue(worker.work() - before < first, "corner " + corner + " took as long again");
    }
  }

  @Test
  void startsThatAreEachTooShortAddUp() {
    Formula formula = Families.copies(Families.hardSquares(10, 10), 8);
    long whole = workToCount(formula, HARD_SQUARES.pow(8));
    byte[] saved = counterOf(formula).save();
    Optional<BigInteger> count = Optional.empty();
    for (int start = 0; count.isEmpty(); start++) {
      assertTrue(start < 8, "the starts make too little progress");
      Counter counter = counterOf(formula);
      assertTrue(counter.restore(saved));
      count = counter.newWorker().count(Cube.EMPTY, Limits.NONE.withWork(whole / 4));
      saved = counter.save();
    }
    assertEquals(Optional.of(HARD_SQUARES.pow(8)), count);
    assertFalse(counterOf(Families.hardSquares(10, 10)).restore(saved));
  }

  @Test
  void workersShareTheWork() {
    Formula formula = Families.copies(Families.dominoes(10), 2);
    Counter alone = counterOf(formula);
    BigInteger expected = count(alone);
    Counter shared = counterOf(formula);
    Counter.Worker[] workers = new Counter.Worker[4];
    Arrays.setAll(workers, index -> shared.newWorker());
    Optional<BigInteger> count = Optional.empty();
    for (int turn = 0; count.isEmpty(); turn++) {
      count = workers[turn % workers.length].count(Cube.EMPTY, Limits.NONE.withWork(2_000));
    }
    assertEquals(Optional.of(expected), count);
    long together = shared.statistics().require("counter.decisions");
    long single = alone.statistics().require("counter.decisions");
    assertTrue(together < 1.5 * single, together + " against " + single);
  }

  @Test
  void aLimitEndsThePreparation() {
    Formula formula = Formulas.pigeonhole(12);
    BitSet all = Families.all(formula);
    Limits limits = Limits.NONE.withWork(10_000);
    assertEquals(
        Optional.empty(),
        new ComponentsProvider().create(formula, all, all, AMPLE, limits, Context.DEFAULT));
  }

  @Test
  void onlyFrozenVariablesMayBeAssumed() {
    Counter.Worker worker = counterOf(Families.hardSquares(2, 2)).newWorker();
    assertThrows(IllegalArgumentException.class, () -> worker.count(Cube.of(1), Limits.NONE));
  }
}
