package com.example.sat4j;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.engine.Outcome;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.contract.CdclContract;
import org.junit.jupiter.api.Test;

class Sat4jProviderTest extends CdclContract {
  Sat4jProviderTest() {
    super(new Sat4jProvider());
  }

  @Test
  void racesLookahead() {
    Ccc ccc = Ccc.builder().mode(Mode.CCC_INF).threads(1).use(Kind.CDCL, "sat4j").build();
    Outcome outcome = ccc.solve(Formulas.uniform(3, 200, 920, new Random(1)));
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(outcome.statistics().get(Statistics.CONFLICTS) > 0);
  }

  @Test
  void conquersCubes() {
    Ccc ccc =
        Ccc.builder()
            .mode(Mode.CC)
            .threads(2)
            .cutoff(node -> node.decisions() >= 2)
            .use(Kind.CDCL, "sat4j")
            .build();
    Outcome outcome = ccc.solve(Formulas.uniform(3, 150, 700, new Random(1)));
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    assertTrue(outcome.statistics().get("cubes.conquered") > 0);
  }
}
