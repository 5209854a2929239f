package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Models;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class ModelsTest {
  private static List<Integer> projected(Model model, int[] variables) {
    return Arrays.stream(variables).mapToObj(v -> model.satisfies(v) ? v : -v).toList();
  }

  @Test
  void givesEachProjectionOnceThroughLimitsAndLeavesTheSolverAsItWas() {
    Trials.run(
        200,
        random -> {
          Formula formula = Formulas.uniform(3, 10, 10 + random.nextInt(35), random);
          int[] variables = random.ints(random.nextInt(7), 1, 13).toArray();
          Cube assumptions = Formulas.cube(random.nextInt(3), 10, random);
          Set<List<Integer>> expected = new HashSet<>();
          for (long bits = 0; bits < 1 << 12; bits++) {
            Model model = Model.of(12, BitSet.valueOf(new long[] {bits << 1}));
            if (model.satisfies(assumptions) && formula.firstFalsified(model).isEmpty()) {
              expected.add(projected(model, variables));
            }
          }
          try (IncrementalSolver solver = IncrementalSolver.create()) {
            solver.addFormula(formula);
            Models models = solver.models(assumptions, variables);
            Set<List<Integer>> found = new HashSet<>();
            for (Result result = null; !(result instanceof Result.Unsatisfiable); ) {
              result = models.next(Limits.NONE.withConflicts(random.nextInt(4)));
              if (result instanceof Result.Satisfiable next) {
                assertEquals(OptionalInt.empty(), formula.firstFalsified(next.model()));
                assertTrue(found.add(projected(next.model(), variables)));
              }
            }
            assertEquals(expected, found);
            assertEquals(expected.size(), solver.models(assumptions, variables).stream().count());
          }
        });
  }

  @Test
  void namesTheLimitThatStoppedIt() {
    try (IncrementalSolver solver = IncrementalSolver.create()) {
      solver.addFormula(Formulas.pigeonhole(14));
      Result result = solver.models(1).next(Limits.NONE.withTime(Duration.ofMillis(20)));
      assertEquals(new Result.Unknown(Result.Reason.TIME_LIMIT), result);
    }
  }
}
