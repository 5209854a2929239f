package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class AssumptionsTest {
  @Test
  void aModelKeepsThemAndTheFailedOnesHaveNone() {
    Trials.run(
        100,
        random -> {
          Formula formula = Formulas.medium(random);
          Mode mode = List.of(Mode.values()).get(random.nextInt(Mode.values().length));
          Ccc ccc = RandomSetup.builder(mode, random).build();
          try (IncrementalSolver solver =
              (random.nextBoolean() ? ccc.withVerification() : ccc).parallel()) {
            solver.addFormula(formula);
            int[] assumed =
                random
                    .ints(random.nextInt(5), 1, formula.variables() + 3)
                    .map(variable -> random.nextBoolean() ? variable : -variable)
                    .toArray();
            check(formula, Cube.of(assumed), solver.solve(assumed));
          }
        });
  }

  private static void check(Formula formula, Cube assumptions, Result result) {
    if (result instanceof Result.Satisfiable found) {
      assertEquals(OptionalInt.empty(), formula.firstFalsified(found.model()));
      assertTrue(found.model().satisfies(assumptions));
    } else {
      Cube failed = assertInstanceOf(Result.Unsatisfiable.class, result).failed();
      assertTrue(Arrays.stream(failed.toArray()).allMatch(assumptions::contains));
      Formula.Builder both = Formula.builder().addAll(formula);
      Arrays.stream(failed.toArray()).forEach(both::add);
      assertFalse(Oracle.satisfiable(both.build()));
    }
  }

  @Test
  void anEasyRefutationBlamesOnlyWhatItNeeds() {
    Formula formula = Formula.of(new int[] {-1, 2}, new int[] {-2, 3});

    Result result = Ccc.create().solve(formula, Cube.of(4, 1, -3), Limits.NONE).result();

    assertEquals(new Result.Unsatisfiable(Cube.of(1, -3)), result);
  }

  @Test
  void theParallelSolverKeepsItsClausesAndItsCounts() {
    try (IncrementalSolver solver = Ccc.create().parallel()) {
      solver.addClause(1, 2);
      assertEquals(3, solver.newVariable());
      assertEquals(
          3, assertInstanceOf(Result.Satisfiable.class, solver.solve(-1)).model().variables());
      long work = solver.work();
      solver.addClause(-2);

      assertEquals(
          new Result.Unsatisfiable(Cube.of(-1)), solver.minimalCore(Cube.of(3, -1), Limits.NONE));
      assertTrue(work > 0 && solver.work() > work);
    }
  }
}
