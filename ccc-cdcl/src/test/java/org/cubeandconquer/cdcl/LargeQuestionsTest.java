package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Questions that are large enough for the walk between models, and how their cost grows. */
class LargeQuestionsTest {
  @Test
  void noCallAllocatesByTheLargestNumber() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    askAll(1000);
    long before = threads.getCurrentThreadAllocatedBytes();
    askAll(Formula.MAX_VARIABLE - 1000);
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    // One bit for each number would be 32 MB.
    assertTrue(bytes < 4 << 20, bytes + " bytes");
  }

  private static void askAll(int far) {
    IncrementalSolver solver = IncrementalSolver.create();
    solver.addFormula(Formula.of(new int[] {1, far}, new int[] {2, 3}));
    solver.addClause(-1);
    // Enough rounds for the settled variables to be released.
    for (int round = 1; round <= 300; round++) {
      solver.addClause(-far - round, 2);
      Model model = ((Result.Satisfiable) solver.solve(far + round)).model();
      assertTrue(model.satisfies(Cube.of(-1, 2, far, far + round)));
      assertEquals(far + round, model.variables());
      solver.addClause(-far - round);
    }
    assertTrue(solver.statistics().get("cdcl.released") > 0);
    Cube backbone = solver.backbone(Cube.EMPTY, Limits.NONE).literals();
    assertEquals(302, backbone.size());
    assertTrue(backbone.contains(-1) && backbone.contains(far));
    assertEquals(302, solver.propagate().literals().size());
    assertEquals(303, solver.formula().clauses());
    assertEquals(3, solver.models(2, 3, far).stream().count());
    assertEquals(
        new Result.Unsatisfiable(Cube.of(-far)), solver.minimalCore(Cube.of(2, -far), Limits.NONE));
  }

  @Test
  void theBackboneOfExactlyOneGrowsInStep() {
    assertGrowsInStep(
        size -> {
          IncrementalSolver solver = IncrementalSolver.create();
          solver.addExactly(1, upTo(size));
          assertEquals(Cube.EMPTY, solver.backbone(Cube.EMPTY, Limits.NONE).literals());
          return solver.work();
        });
  }

  @Test
  void theCoreOfOneClauseGrowsInStep() {
    assertGrowsInStep(
        size -> {
          IncrementalSolver solver = IncrementalSolver.create();
          solver.addClause(Cube.of(upTo(size)).negation());
          return workOfWholeCore(solver, size);
        });
  }

  @Test
  void theCoreOfAChainGrowsInStep() {
    assertGrowsInStep(
        size -> {
          IncrementalSolver solver = IncrementalSolver.create();
          solver.addClause(size + 1);
          for (int link = 1; link <= size; link++) {
            solver.addClause(-link, -(size + link), size + link + 1);
          }
          solver.addClause(-(2 * size + 1));
          return workOfWholeCore(solver, size);
        });
  }

  @Test
  void backbonesAgreeWithACallForEachLiteral() {
    Trials.run(
        12,
        random -> {
          int variables = 100 + random.nextInt(100);
          Formula formula = loose(variables, random);
          IncrementalSolver judge = IncrementalSolver.create();
          IncrementalSolver solver = new StandardCdcl().create(Checked.hurried(random));
          int[] group = Formulas.cube(variables / 2, variables, random).toArray();
          for (IncrementalSolver each : new IncrementalSolver[] {judge, solver}) {
            each.addFormula(formula);
            each.addExactly(1, IntStream.of(group).map(l -> variables + Math.abs(l)).toArray());
            IntStream.of(group).forEach(l -> each.addClause(-variables - Math.abs(l), l));
          }
          for (int call = 0; call < 2; call++) {
            Cube cube = Formulas.cube(random.nextInt(5), variables, random);
            int[] expected =
                IntStream.rangeClosed(1, 2 * variables)
                    .flatMap(v -> IntStream.of(v, -v))
                    .filter(l -> hasModel(judge, cube, l) && !hasModel(judge, cube, -l))
                    .toArray();
            assertArrayEquals(expected, solver.backbone(cube, Limits.NONE).literals().toArray());
          }
        });
  }

  @Test
  void coresOfClausesAreMinimal() {
    Trials.run(
        25,
        random -> {
          int variables = 20 + random.nextInt(25);
          Formula formula = Formulas.uniform(3, variables, 7 * variables, random);
          IncrementalSolver judge = IncrementalSolver.create();
          IncrementalSolver solver = new StandardCdcl().create(Checked.hurried(random));
          solver.push();
          for (int i = 0; i < formula.clauses(); i++) {
            int[] clause = formula.clause(i);
            judge.addClause(-(variables + 1 + i), clause[0], clause[1], clause[2]);
            solver.addClause(-(variables + 1 + i), clause[0], clause[1], clause[2]);
          }
          Cube all =
              Cube.of(IntStream.of(upTo(formula.clauses())).map(i -> variables + i).toArray());
          if (solver.minimalCore(all, Limits.NONE) instanceof Result.Unsatisfiable refuted) {
            int[] core = refuted.failed().toArray();
            assertFalse(judge.solve(core) instanceof Result.Satisfiable);
            for (int literal : core) {
              int[] others = IntStream.of(core).filter(other -> other != literal).toArray();
              assertTrue(judge.solve(others) instanceof Result.Satisfiable);
            }
          }
        });
  }

  /** Has many models, and some literals that only a search shows to be in all. */
  private static Formula loose(int variables, Random random) {
    return Formula.builder()
        .addAll(Formulas.uniform(2, variables, variables / 2, random))
        .addAll(Formulas.uniform(3, variables, 2 * variables, random))
        .build();
  }

  private static boolean hasModel(IncrementalSolver solver, Cube cube, int literal) {
    int[] all = IntStream.concat(IntStream.of(cube.toArray()), IntStream.of(literal)).toArray();
    return solver.solve(all) instanceof Result.Satisfiable;
  }

  private static long workOfWholeCore(IncrementalSolver solver, int size) {
    Cube all = Cube.of(upTo(size));
    assertEquals(new Result.Unsatisfiable(all), solver.minimalCore(all, Limits.NONE));
    return solver.work();
  }

  private static void assertGrowsInStep(IntToLongFunction work) {
    long small = work.applyAsLong(1000);
    long large = work.applyAsLong(10_000);
    assertTrue(large < 15 * small, small + " became " + large);
  }

  private static int[] upTo(int last) {
    return IntStream.rangeClosed(1, last).toArray();
  }
}
