package com.example.conquer;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.engine.Outcome;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.contract.ConquerContract;
import org.junit.jupiter.api.Test;

class ImpatientStrategyTest extends ConquerContract {
  ImpatientStrategyTest() {
    super(new ImpatientStrategy());
  }

  @Test
  void splitsTheCubesThatResist() {
    Ccc ccc =
        Ccc.builder()
            .mode(Mode.CC)
            .cutoff(node -> node.decisions() >= 1)
            .use(Kind.CONQUER, "impatient")
            .set("conquer.impatient.conflicts", "5")
            .build();
    Outcome outcome = ccc.solve(Formulas.uniform(3, 120, 560, new Random(1)));
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(outcome.statistics().get("cubes.split-again") > 0);
  }
}
