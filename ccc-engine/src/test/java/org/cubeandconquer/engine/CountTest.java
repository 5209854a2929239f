package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Counts in which the counter takes part. */
@Timeout(120)
class CountTest {
  /** OEIS A006506, for a board of 9 by 9. */
  private static final BigInteger BOARD = new BigInteger("770548397261707");

  @TempDir Path folder;

  /** Returns the ways to choose squares of some boards, of which no two are side by side. */
  static Formula boards(int boards, int side) {
    Formula.Builder builder = Formula.builder();
    for (int square = 0; square < boards * side * side; square++) {
      if (square % side > 0) {
        builder.add(-(square + 1), -square);
      }
      if (square / side % side > 0) {
        builder.add(-(square + 1), -(square + 1 - side));
      }
    }
    return builder.build();
  }

  /** Returns a solver with turns so short that both sides get some, and often a tiny cache. */
  private static CccBuilder shaken(Random random) {
    CccBuilder builder =
        Ccc.builder()
            .threads(random.nextBoolean() ? 1 : 2 + random.nextInt(7))
            .set("counter.components.cache", "" + (1 << random.nextInt(12)) / 2)
            .set("counter.components.milestone", "" + (1 << random.nextInt(18)));
    builder.tuning = RandomSetup.tuning(0, 8, 1 << random.nextInt(12));
    return builder;
  }

  private static Formula listable(Random random) {
    int n = 30 + random.nextInt(25);
    return random.nextInt(4) == 0
        ? Formulas.miter(6 + random.nextInt(6), n, random)
        : Formulas.uniform(3, n, n * 4 - 25 + random.nextInt(20), random);
  }

  private static BitSet someOf(Formula formula, Random random) {
    double part = random.nextBoolean() ? 1 : random.nextDouble();
    BitSet some = new BitSet();
    IntStream.rangeClosed(1, formula.variables())
        .forEach(variable -> some.set(variable, random.nextDouble() < part));
    return some;
  }

  private static BigInteger listed(Formula formula, BitSet shown) {
    Enumeration models = Ccc.builder().threads(1).build().models(formula).projectedOn(shown);
    return models.forEach(model -> {}).models();
  }

  @Test
  void agreesWithListing() {
    Trials.run(
        30,
        random -> {
          Formula formula = listable(random);
          BitSet shown = someOf(formula, random);
          String expected = listed(formula, shown).toString();
          Enumeration models = shaken(random).build().models(formula).projectedOn(shown);
          assertEquals(expected, models.count().toString());
          assertEquals(expected, models.counter(someOf(formula, random)).count().toString());
        });
  }

  @Test
  void startsOfAnyKindAddUpInAJournal() {
    AtomicInteger journals = new AtomicInteger();
    Trials.run(
        8,
        random -> {
          Formula formula = listable(random);
          BitSet shown = someOf(formula, random);
          BigInteger expected = listed(formula, shown);
          Path journal = folder.resolve("" + journals.incrementAndGet());
          ModelCount count;
          long work = 20_000;
          do {
            Ccc ccc = shaken(random).build().withJournal(journal);
            Enumeration models =
                ccc.models(formula).projectedOn(shown).within(Limits.NONE.withWork(work));
            work *= 2;
            count = random.nextInt(3) == 0 ? models.forEach(model -> {}) : models.count();
            assertTrue(count.models().compareTo(expected) <= 0, count + " of " + expected);
          } while (!count.isExact());
          assertEquals(expected, count.models());
          Enumeration again = Ccc.create().withJournal(journal).models(formula).projectedOn(shown);
          assertEquals("" + expected, again.count().toString());
          assertEquals("" + expected, again.forEach(model -> assertEquals(null, model)).toString());
        });
  }

  @Test
  void startsThatAreEachTooShortEndAllTheSame() {
    Formula formula = boards(12, 9);
    CccBuilder builder = Ccc.builder().threads(1).set("counter.components.simplify", "false");
    Ccc ccc = builder.set("counter.components.milestone", "10000").build();
    long whole = ccc.models(formula).count().outcome().statistics().require("counter.work");
    Enumeration models =
        ccc.withJournal(folder).models(formula).within(Limits.NONE.withWork(whole / 3));
    ModelCount count = models.count();
    assertEquals(new Result.Unknown(Result.Reason.WORK_LIMIT), count.outcome().result());
    for (int start = 1; !count.isExact(); start++) {
      assertTrue(start < 8, "the starts make too little progress");
      assertTrue(count.models().compareTo(BOARD) > 0, count + " is a poor bound");
      count = models.count();
    }
    assertEquals(BOARD.pow(12), count.models());
  }

  /** The journal is as 1.2.0 wrote it, and is never made anew. */
  @Test
  void aStoredCountCarriesOn() throws IOException {
    Path stored = Path.of("src/test/resources/journals/version-1");
    for (String file : List.of("ccc.journal", "ccc.proof")) {
      Files.copy(stored.resolve("counter").resolve(file), folder.resolve(file));
    }
    Ccc ccc = Ccc.builder().threads(1).build().withJournal(folder);
    Enumeration models = ccc.models(boards(2, 9));
    BigInteger known = models.within(Limits.NONE.withWork(0)).count().models();
    assertTrue(known.compareTo(BOARD) > 0, known + " is not the stored bound");
    assertEquals("" + BOARD.pow(2), models.count().toString());
  }

  @Test
  void theCounterRunsOnlyWhereListingIsSlow() {
    Ccc ccc = Ccc.builder().threads(1).build();
    ModelCount few = ccc.models(boards(1, 4)).count();
    assertEquals("1234", few.toString());
    assertFalse(few.outcome().statistics().names().contains("counter.work"));
    ModelCount many = ccc.models(boards(1, 9)).count();
    assertEquals("" + BOARD, many.toString());
    assertTrue(many.outcome().statistics().require("search.work") < 10_000_000);
    assertEquals("at least 1000", ccc.models(boards(1, 9)).atMost(1000).count().toString());
  }

  @Test
  void theCounterGoesFirstOnChoicesAmongMany() {
    Formula.Builder choices = Formula.builder();
    for (int first = 1; first <= 8 * 100; first += 100) {
      choices.add(IntStream.range(first, first + 100).toArray());
      for (int one = first; one < first + 100; one++) {
        for (int other = first; other < one; other++) {
          choices.add(-one, -other);
        }
      }
    }
    ModelCount count = Ccc.builder().threads(1).build().models(choices.build()).count();
    assertEquals(BigInteger.valueOf(100).pow(8), count.models());
    assertEquals(1, count.outcome().statistics().require("cubes.conquered"));
  }

  @Test
  void aCounterThatStartsLateOvertakesListingIfItFits() {
    // The first models vary most variables, which hides that there are so many.
    Formula formula = Formulas.uniform(3, 34, 12, new Random(1));
    CccBuilder builder = Ccc.builder().threads(1);
    builder.tuning = RandomSetup.tuning(0, 8, 1000);
    ModelCount count = builder.build().models(formula).count();
    assertEquals(builder.build().models(formula).counter().count().models(), count.models());
    assertTrue(count.outcome().statistics().require("cubes.conquered") > 1);
    assertTrue(count.outcome().statistics().require("counter.work") > 0);

    builder.heap = collect -> 0;
    Enumeration cramped = builder.memoryLimit(1000).build().models(formula);
    Outcome listing = cramped.within(Limits.NONE.withWork(3_000_000)).count().outcome();
    assertFalse(listing.statistics().names().contains("counter.work"));
  }

  @Test
  void aFullHeapShrinksTheCache() {
    long limit = 100 << 20;
    List<String> notices = new CopyOnWriteArrayList<>();
    AtomicInteger looks = new AtomicInteger();
    CccBuilder builder =
        Ccc.builder()
            .threads(4)
            .memoryLimit(limit)
            .listener(
                new RunListener() {
                  @Override
                  public void notice(String sentence) {
                    notices.add(sentence);
                  }
                });
    builder.heap = collect -> looks.incrementAndGet() < 20 ? 0 : limit * 8 / 10;
    builder.tuning = RandomSetup.tuning(0, 8, 2000);
    ModelCount count = builder.build().models(boards(4, 9)).count();
    assertEquals("" + BOARD.pow(4), count.toString());
    assertTrue(count.outcome().statistics().require("counter.forgotten") > 0, notices::toString);
  }

  @Test
  void aCounterAnswersAsBruteForceDoes() {
    Trials.run(
        40,
        random -> {
          Formula formula = Formulas.uniform(3, 11, random.nextInt(35), random);
          BitSet assumable = someOf(formula, random);
          Set<Long> all = EnumerationTest.bruteForce(formula, -1);
          ModelCounter counter = shaken(random).build().models(formula).counter(assumable);
          for (int call = 0; call < 4; call++) {
            int[] cube =
                IntStream.of(Formulas.cube(random.nextInt(4), 11, random).toArray())
                    .filter(literal -> assumable.get(Math.abs(literal)))
                    .toArray();
            List<Long> models =
                all.stream().filter(m -> IntStream.of(cube).allMatch(l -> holds(m, l))).toList();
            assertEquals("" + models.size(), counter.count(cube).toString());
            Map<Integer, BigInteger> found = counter.countByVariable(Cube.of(cube)).orElseThrow();
            assertEquals(assumable.stream().boxed().toList(), List.copyOf(found.keySet()));
            found.forEach(
                (variable, count) ->
                    assertEquals(
                        models.stream().filter(m -> holds(m, variable)).count(),
                        count.longValueExact()));
          }
        });
  }

  private static boolean holds(long model, int literal) {
    return ((model >> Math.abs(literal)) & 1) == (literal > 0 ? 1 : 0);
  }

  @Test
  void aCounterCarriesOnAfterALimit() {
    Ccc ccc = Ccc.builder().threads(1).set("counter.components.simplify", "false").build();
    ModelCounter counter = ccc.models(boards(2, 9)).within(Limits.NONE.withWork(500_000)).counter();
    assertEquals(Optional.empty(), counter.countByVariable(Cube.EMPTY));
    ModelCount count = counter.count();
    assertFalse(count.isExact());
    while (!count.isExact()) {
      count = counter.count();
    }
    assertEquals(BOARD.pow(2), count.models());
  }

  @Test
  void aCounterRefusesWhatItCannotAnswer() {
    Enumeration models = Ccc.create().models(boards(1, 2));
    assertThrows(IllegalArgumentException.class, () -> models.counter().count(5));
    assertThrows(IllegalArgumentException.class, () -> models.counter(new BitSet()).count(1));
    assertThrows(
        IllegalArgumentException.class, () -> models.counter(BitSet.valueOf(new long[] {1})));
  }
}
