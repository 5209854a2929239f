package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class OracleTest {
  @Test
  void agreesWithBruteForce() {
    Trials.run(
        500,
        random -> {
          Formula formula = Formulas.small(random);
          Cube cube = Oracle.cube(3, formula, random);
          Optional<Model> model = Oracle.model(formula, cube);
          assertEquals(BruteForce.satisfiable(formula, cube), model.isPresent());
          model.ifPresent(found -> Oracle.assertModel(formula, cube, found));
        });
  }
}
