package org.cubeandconquer.spark.executor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays the driver's part without Spark, which is quick enough for many formulas. */
class BroadcastFormulaTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "cdcl", "lookahead"})
  void everyVerdictIsTrue(String conqueror) {
    Trials.run(
        40,
        random -> {
          Formula formula =
              random.nextInt(4) == 0
                  ? Formulas.small(random)
                  : Formulas.uniform(3, 110, 475, random);
          String parts =
              random.nextBoolean()
                  ? ""
                  : "cutoff=depth cutoff.depth.depth=" + (1 + random.nextInt(5));
          BroadcastFormula executor =
              new BroadcastFormula(
                  formula,
                  new ExecutorSettings(conqueror, Map.of(), parts, 0, random.nextBoolean()),
                  1 + random.nextInt(2));
          IncrementalSolver oracle = IncrementalSolver.create();
          oracle.addFormula(formula);
          Deque<Cube> open = new ArrayDeque<>(List.of(Cube.EMPTY));
          while (!open.isEmpty()) {
            List<Cube> cubes = new ArrayList<>(List.of(open.removeFirst()));
            if (!open.isEmpty()) {
              cubes.add(open.removeLast());
            }
            List<Double> shares = random.doubles(cubes.size()).boxed().toList();
            Batch batch = new Batch(cubes, shares, random.nextInt(1 << random.nextInt(23)));
            BatchReport report = BatchReport.of(executor.solve(batch, () -> false).toBytes());
            Deque<Cube> pending = new ArrayDeque<>(cubes);
            for (Finding finding : report.findings()) {
              Cube cube = pending.pop();
              if (finding instanceof Finding.Satisfied satisfied) {
                assertTrue(formula.firstFalsified(satisfied.model()).isEmpty());
                assertTrue(cubes.stream().anyMatch(satisfied.model()::satisfies));
                return;
              } else if (finding instanceof Finding.Split split) {
                pending.push(extended(cube, -split.variable()));
                pending.push(extended(cube, split.variable()));
              } else if (finding instanceof Finding.Refuted) {
                assertRefuted(oracle, cube);
              } else {
                open.add(cube);
              }
            }
            assertEquals(List.of(), List.copyOf(pending));
          }
          assertRefuted(oracle, Cube.EMPTY);
        });
  }

  /** CDCL gets the whole formula, with a million conflicts before it is split. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aBatchEndsOnTimeThoughCdclIsInTheMiddleOfACube() {
    ExecutorSettings settings =
        new ExecutorSettings("cdcl", Map.of(), "conquer.trials.conflicts=1000000", 0, false);
    BroadcastFormula executor = new BroadcastFormula(Formulas.pigeonhole(20), settings, 1);
    assertTrue(
        executor
            .solve(new Batch(List.of(Cube.EMPTY), List.of(1.0), 200_000_000), () -> false)
            .isFruitless());
  }

  private static void assertRefuted(IncrementalSolver oracle, Cube cube) {
    assertInstanceOf(Result.Unsatisfiable.class, oracle.solve(cube, Limits.NONE), cube::toString);
  }

  private static Cube extended(Cube cube, int literal) {
    return Cube.of(IntStream.concat(IntStream.of(cube.toArray()), IntStream.of(literal)).toArray());
  }
}
