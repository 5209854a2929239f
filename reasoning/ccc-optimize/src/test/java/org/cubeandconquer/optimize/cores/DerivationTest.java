package org.cubeandconquer.optimize.cores;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.optimize.shared.Oracle;
import org.junit.jupiter.api.Test;

/** The cost is 5 a + 3 b + 3 c. With the clauses (a or b) and (a or c), the optimum is 5. */
class DerivationTest {
  private static final Step A_OR_B = new Step(new int[] {0, 1}, 1);
  private static final Step A_OR_C = new Step(new int[] {0, 2}, 1);

  private static boolean isRefuted(long bound, Step... steps) {
    Derivation derivation =
        new Derivation(new Linear.Builder().add(5, 1).add(3, 2).add(3, 3).build());
    for (Step step : steps) {
      derivation.add(step);
    }
    IncrementalSolver solver = IncrementalSolver.create();
    solver.addFormula(Formula.of(new int[] {1, 2}, new int[] {1, 3}));
    derivation.addDoubts(bound, new Oracle(solver, solver::newVariable));
    return solver.solve() instanceof Result.Unsatisfiable;
  }

  @Test
  void aTrueBoundIsConfirmedWithOrWithoutSteps() {
    assertTrue(isRefuted(4));
    assertTrue(isRefuted(4, A_OR_B, A_OR_C));
  }

  @Test
  void aFalseBoundIsNot() {
    assertFalse(isRefuted(5));
    assertFalse(isRefuted(5, A_OR_B, A_OR_C));
  }

  @Test
  void aFalseCoreOrCliqueIsFoundOut() {
    assertFalse(isRefuted(5, new Step(new int[] {1, 2}, 1), new Step(new int[] {0}, 1)));
    assertFalse(isRefuted(5, new Step(new int[] {0, 1, 2}, 2)));
  }

  @Test
  void aFalseHardeningIsFoundOut() {
    assertThrows(SolverException.class, () -> isRefuted(5, new Step(new int[] {0}, 0)));
  }
}
