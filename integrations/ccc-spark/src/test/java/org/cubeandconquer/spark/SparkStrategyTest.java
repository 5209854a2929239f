package org.cubeandconquer.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.engine.Outcome;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the engine on Spark's local mode, with two slots and three attempts a task. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SparkStrategyTest {
  private static final Formula REFUTABLE = Formulas.waerden(77, 3, 9);

  /** Batches are as short as can be, and CDCL gets each cube of {@code depth} literals. */
  private static CccBuilder stepwise(int depth) {
    return SparkStrategy.builder()
        .set("conquer.spark.longest-batch", "0")
        .set("conquer.spark.conqueror", "cdcl")
        .set("conquer.spark.parts", "cdcl=watched cutoff=depth cutoff.depth.depth=" + depth);
  }

  /** Skips the engine's first glance, which would settle a small formula on the driver. */
  private static Outcome conquer(CccBuilder builder, Formula formula) {
    CubeList whole = CubeList.of(formula, List.of(Cube.EMPTY));
    return builder.use(Kind.SIMPLIFIER, "none").build().conquer(whole, Limits.NONE);
  }

  @Test
  void agreesWithCdcl() {
    Trials.run(
        6,
        random -> {
          Formula formula = Formulas.uniform(3, 150, 639, random);
          IncrementalSolver oracle = IncrementalSolver.create();
          oracle.addFormula(formula);
          CccBuilder builder = SparkStrategy.builder().set("conquer.spark.longest-batch", "0.004");
          assertEquals(oracle.solve().getClass(), conquer(builder, formula).result().getClass());
        });
  }

  @Test
  void executorsVerifyTheirOwnSteps() {
    CubeList whole = CubeList.of(REFUTABLE, List.of(Cube.EMPTY));
    Ccc ccc = SparkStrategy.builder().set("conquer.spark.longest-batch", "0.004").build();
    Outcome outcome = ccc.withVerification().conquer(whole, Limits.NONE);
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(outcome.verification().orElseThrow().contains("elsewhere"));

    Ccc unlogged = stepwise(1).build().withVerification();
    Exception refusal =
        assertThrows(SolverException.class, () -> unlogged.conquer(whole, Limits.NONE));
    assertTrue(refusal.getMessage().contains("'watched' gives no proofs"), refusal::getMessage);
  }

  @Test
  void executorsFollowTheDriversTheory() {
    Formula free = Formula.builder().declareVariables(3).add(1, 2, 3).build();
    CccBuilder builder = SparkStrategy.builder().use(Kind.THEORY, "no-model");
    assertInstanceOf(Result.Unsatisfiable.class, conquer(builder, free).result());
    assertTrue(NoModel.CHECKS_IN_TASKS.get() > 0);
  }

  @Test
  void isFoundByNameAndWorksBesideThePortfolio() {
    Ccc ccc = Ccc.builder().threads(2).mode(Mode.CCC).use(Kind.CONQUER, "spark").build();
    assertInstanceOf(Result.Unsatisfiable.class, ccc.solve(REFUTABLE).result());
  }

  @Test
  void keepsItsSolversBetweenBatches() {
    WatchedCdcl.reset((cube, limits) -> {});
    Outcome outcome = conquer(stepwise(4), REFUTABLE);
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(outcome.statistics().get("cubes.split-again") >= 7, outcome.statistics()::toString);
    assertTrue(WatchedCdcl.TASKS.size() >= 8, WatchedCdcl.TASKS::toString);
    assertTrue(WatchedCdcl.MADE.get() <= 2, WatchedCdcl.MADE + " solvers for two slots");
  }

  @Test
  void theDriversHeuristicsReachEveryExecutor() {
    WatchedCdcl.reset((cube, limits) -> {});
    conquer(stepwise(2).use(Kind.RESTART, "luby"), REFUTABLE);
    assertTrue(WatchedCdcl.MADE.get() > 0);
    assertEquals(WatchedCdcl.MADE.get(), WatchedCdcl.RESTARTS.size());
    CccBuilder lambda = stepwise(2).restart((conflict, search) -> false);
    Exception refusal = assertThrows(SolverException.class, () -> conquer(lambda, REFUTABLE));
    assertTrue(refusal.getMessage().contains("choose it by name"), refusal::getMessage);
  }

  @Test
  void aRetriedTaskCountsOnce() {
    AtomicInteger failures = new AtomicInteger();
    WatchedCdcl.reset(
        (cube, limits) -> {
          if (TaskContext.get().attemptNumber() == 0) {
            failures.incrementAndGet();
            throw new IllegalStateException("the first attempt fails");
          }
        });
    Outcome outcome = conquer(stepwise(1), Formulas.waerden(46, 3, 7));
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(failures.get() > 0);
    Statistics counts = outcome.statistics();
    assertEquals(counts.get("cubes.split-again") + 1, counts.get("cubes.conquered"));
  }

  @Test
  void aTaskThatAlwaysFailsEndsTheRunWithOneLine() {
    WatchedCdcl.reset(
        (cube, limits) -> {
          throw new IllegalStateException("no luck\nat all");
        });
    SolverException failure =
        assertThrows(SolverException.class, () -> conquer(stepwise(1), REFUTABLE));
    assertEquals("Spark gave up a batch of cubes: no luck", failure.getMessage());
  }

  @Test
  void aModelCancelsTheRest() throws InterruptedException {
    AtomicBoolean first = new AtomicBoolean(true);
    CountDownLatch cancelled = new CountDownLatch(1);
    WatchedCdcl.reset(
        (cube, limits) -> {
          if (first.getAndSet(false)) {
            Budget budget = limits.start();
            while (budget.exhausted(0, 0) == null) {
              LockSupport.parkNanos(1_000_000);
            }
            cancelled.countDown();
          }
        });
    // So loose a formula has models in both halves.
    Formula formula = Formulas.uniform(3, 300, 900, new Random(1));
    assertInstanceOf(Result.Satisfiable.class, conquer(stepwise(1), formula).result());
    assertTrue(cancelled.await(60, TimeUnit.SECONDS));
  }

  @Test
  void refusesAProof() {
    Ccc ccc = SparkStrategy.builder().build();
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> ccc.solve(REFUTABLE, Limits.NONE, OutputStream.nullOutputStream()));
    assertTrue(refusal.getMessage().contains("'spark' cannot log a proof"), refusal::getMessage);
  }
}
