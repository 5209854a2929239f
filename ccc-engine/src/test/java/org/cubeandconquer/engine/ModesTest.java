package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class ModesTest {
  @ParameterizedTest
  @EnumSource(Mode.class)
  void agreesWithBruteForce(Mode mode) {
    Trials.run(
        300,
        random -> Oracle.solveChecked(RandomSetup.builder(mode, random), Formulas.small(random)));
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void agreesWithSat4j(Mode mode) {
    Trials.run(
        80,
        random -> Oracle.solveChecked(RandomSetup.builder(mode, random), Formulas.medium(random)));
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void agreesWithoutAProof(Mode mode) {
    Trials.run(
        30,
        random -> {
          Formula formula = Formulas.medium(random);
          Oracle.assertAnswer(
              formula, RandomSetup.builder(mode, random).build().solve(formula).result());
        });
  }

  @Test
  void losesNothingWhenThePredictorKeepsChangingItsMind() {
    Trials.run(
        150,
        random -> {
          CccBuilder builder =
              RandomSetup.builder(Mode.AUTO, random).predictor(RandomSetup.fickle(random));
          Oracle.solveChecked(builder, Formulas.medium(random));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void bothSidesWinRacesAndCubesAreCutOff(int threads) {
    Statistics[] sum = {Statistics.EMPTY};
    Trials.run(
        5,
        random -> {
          Formula formula =
              random.nextBoolean()
                  ? Formulas.uniform(3, 170, 760, random)
                  : Formulas.miter(12, 300, random);
          CccBuilder builder =
              RandomSetup.plain(Mode.CCC, threads)
                  .use(Kind.SIMPLIFIER, "none")
                  .cutoff(node -> node.decisions() >= 4 && node.implied() % 8 == 0);
          sum[0] = sum[0].plus(Oracle.solveChecked(builder, formula).statistics());
        });
    for (String count :
        List.of("refuted-by-lookahead", "refuted-by-cdcl", "cut-off", "conquered")) {
      assertTrue(sum[0].get("cubes." + count) > 0, count + " in " + sum[0]);
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void repeatsExactlyOnOneThread(Mode mode) {
    Trials.run(
        6,
        random -> {
          Formula formula = Formulas.uniform(3, 130, 555, random);
          Ccc ccc = RandomSetup.builder(mode, random).threads(1).build();
          Outcome first = ccc.solve(formula);
          Outcome second = ccc.solve(formula);
          assertEquals(first.result(), second.result());
          assertEquals(first.statistics(), second.statistics());
        });
  }

  @Test
  void splitsACubeAgainThatOverruns() throws IOException {
    CccBuilder builder =
        RandomSetup.plain(Mode.CC, 2)
            .cutoff(node -> node.decisions() >= 1)
            .use(Kind.CONQUER, "adaptive")
            .set("conquer.adaptive.least-budget", "1000");
    Outcome outcome = Oracle.solveChecked(builder, Formulas.pigeonhole(7));
    assertTrue(outcome.statistics().get("cubes.split-again") > 0);
  }

  @Test
  void predictsAndSaysWhy() {
    Formula formula = Formulas.pigeonhole(11);
    CccBuilder builder =
        RandomSetup.plain(Mode.AUTO, 1)
            .use(Kind.SIMPLIFIER, "none")
            .use(Kind.PREDICTOR, "paper")
            .set("predictor.paper.discrepancies", "2");
    Prediction prediction = builder.build().predict(formula, Limits.NONE);
    assertEquals(Optional.of(Approach.CDCL), prediction.verdict());
    assertTrue(prediction.evidence().discrepancies() > 2);
    assertEquals(new Result.Unknown(Result.Reason.NOT_ATTEMPTED), prediction.outcome().result());
  }
}
