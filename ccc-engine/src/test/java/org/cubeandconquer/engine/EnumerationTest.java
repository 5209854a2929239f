package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnumerationTest {
  @TempDir Path folder;

  /** Returns the models as bits, with those of a mask alone. */
  static Set<Long> bruteForce(Formula formula, long mask) {
    Set<Long> models = new HashSet<>();
    for (long bits = 0; bits < 2L << formula.variables(); bits += 2) {
      Model model = Model.of(formula.variables(), BitSet.valueOf(new long[] {bits}));
      if (formula.firstFalsified(model).isEmpty()) {
        models.add(bits & mask);
      }
    }
    return models;
  }

  private static long bits(Model model) {
    return model.trueVariables().stream().mapToLong(variable -> 1L << variable).sum();
  }

  private static Formula free(int variables) {
    return Formula.builder().declareVariables(variables).add(1, 2).build();
  }

  @Test
  void listsAndCountsWhatBruteForceFinds() {
    Trials.run(
        100,
        random -> {
          Formula formula =
              random.nextBoolean()
                  ? Formulas.untidy(1 + random.nextInt(12), random)
                  : Formulas.uniform(3, 13, random.nextInt(55), random);
          long mask =
              (random.nextBoolean() ? -1 : random.nextLong()) & ((2L << formula.variables()) - 2);
          Enumeration models =
              Ccc.builder()
                  .threads(random.nextBoolean() ? 1 : 8)
                  .build()
                  .models(formula)
                  .projectedOn(BitSet.valueOf(new long[] {mask}));
          List<Long> expected = bruteForce(formula, mask).stream().sorted().toList();
          assertEquals(
              expected, models.stream().map(model -> bits(model) & mask).sorted().toList());
          assertEquals("" + expected.size(), models.count().toString());
        });
  }

  /** With this many models, backtracking without learning takes its turns. */
  @Test
  void countsDenseModelsAmongDeadEnds() {
    Trials.run(
        12,
        random -> {
          Formula formula = Formulas.uniform(4, 18, 50 + random.nextInt(40), random);
          long mask = ((2L << 18) - 2) & ~(random.nextBoolean() ? 0 : 6L << random.nextInt(17));
          Ccc ccc = Ccc.builder().threads(1 + random.nextInt(3)).build();
          assertEquals(
              "" + bruteForce(formula, mask).size(),
              ccc.models(formula)
                  .projectedOn(BitSet.valueOf(new long[] {mask}))
                  .count()
                  .toString());
        });
  }

  @Test
  void aCountMayExceedALong() {
    assertEquals(
        BigInteger.valueOf(3).shiftLeft(98), Ccc.create().models(free(100)).count().models());
    assertEquals("at least 5", Ccc.create().models(free(100)).atMost(5).count().toString());
  }

  @Test
  void aJournalCarriesOnWithEachModelOnce() {
    Formula formula = Formulas.uniform(3, 14, 20, new Random(1));
    Ccc ccc = Ccc.builder().threads(3).build().withJournal(folder);
    List<Long> seen = new ArrayList<>();
    ModelCount count;
    do {
      count = ccc.models(formula).atMost(200).forEach(model -> seen.add(bits(model)));
      assertEquals(seen.size(), count.models().intValueExact());
    } while (!count.isExact());
    assertEquals(
        bruteForce(formula, -1).stream().sorted().toList(), seen.stream().sorted().toList());
    assertEquals("" + seen.size(), ccc.models(formula).count().toString());
    assertThrows(JournalException.class, () -> ccc.solve(formula));
  }

  @Test
  void aStreamStopsWhenClosedAndNeverSeemsCompleteAtALimit() {
    Enumeration endless = Ccc.create().models(free(100));
    try (Stream<Model> models = endless.stream()) {
      assertEquals(1000, models.limit(1000).distinct().count());
    }
    Enumeration limited = endless.within(Limits.NONE.withWork(100_000));
    assertThrows(CancellationException.class, () -> limited.stream().forEach(model -> {}));
  }
}
