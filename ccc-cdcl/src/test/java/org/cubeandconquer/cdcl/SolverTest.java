package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class SolverTest {
  @Test
  void agreesWithBruteForce() {
    Trials.run(
        1500,
        random -> {
          Formula formula = Formulas.small(random);
          Checked checked = new Checked(formula, Checked.hurried(random));
          for (int call = 0; call < 4; call++) {
            Cube cube = Formulas.cube(random.nextInt(4), formula.variables(), random);
            assertEquals(
                BruteForce.satisfiable(formula, cube),
                checked.solve(cube, Limits.NONE) instanceof Result.Satisfiable);
          }
        });
  }

  @Test
  void staysRightAsClausesAndCubesChange() {
    Trials.run(
        300,
        random -> {
          Formula formula = Formulas.medium(random);
          Checked checked = new Checked(formula, Checked.hurried(random));
          for (int call = 0; call < 20; call++) {
            Cube cube = Formulas.cube(random.nextInt(5), formula.variables() + 2, random);
            checked.solve(cube, Limits.NONE.withConflicts(random.nextInt(100)));
            if (random.nextInt(3) == 0) {
              checked.add(Formulas.cube(3, formula.variables() + 2, random).toArray());
            }
          }
          assertFalse(checked.solve(Cube.EMPTY, Limits.NONE) instanceof Result.Unknown);
        });
  }
}
