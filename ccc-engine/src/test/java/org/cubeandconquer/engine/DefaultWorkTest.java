package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the default from quietly getting worse. On one thread its work repeats exactly. Each bound
 * is about one and a half times today's work, which leaves room for luck but not for a wrong turn.
 */
class DefaultWorkTest {
  static Stream<Arguments> formulas() {
    return Stream.of(
        arguments(named("random 3-SAT", Formulas.uniform(3, 260, 1150, new Random(1))), 110),
        arguments(named("van der Waerden", Formulas.waerden(97, 3, 10)), 37),
        arguments(named("a commuting multiplier", Formulas.commutativity(8)), 16),
        arguments(named("a core that lookahead overlooks", pigeonsAmidNoise()), 46));
  }

  private static Formula pigeonsAmidNoise() {
    Formula pigeons = Formulas.pigeonhole(8);
    int shift = pigeons.variables();
    Formula.Builder all = Formula.builder().addAll(pigeons);
    Formulas.uniform(3, 300, 1100, new Random(1))
        .forEach(
            (literals, size) ->
                all.add(
                    Arrays.stream(literals, 0, size)
                        .map(l -> l + Integer.signum(l) * shift)
                        .toArray()));
    return all.build();
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void theDefaultRefutesWithinItsBound(Formula formula, long millions) {
    Ccc ccc = Ccc.builder().threads(1).use(Kind.SIMPLIFIER, "standard").build();
    Outcome outcome = ccc.solve(formula, Limits.NONE.withWork(1000 * 1_000_000));
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    long work = outcome.statistics().require("search.work");
    assertTrue(work <= millions * 1_000_000, work + " units of work");
  }
}
