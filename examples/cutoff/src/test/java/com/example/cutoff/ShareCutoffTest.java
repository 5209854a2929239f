package com.example.cutoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.engine.Outcome;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.contract.CutoffContract;
import org.junit.jupiter.api.Test;

class ShareCutoffTest extends CutoffContract {
  ShareCutoffTest() {
    super(new ShareCutoff());
  }

  @Test
  void aLargerShareMakesMoreCubes() {
    assertEquals(1, cubesAt("0"));
    assertTrue(cubesAt("0.02") > 1);
  }

  private static long cubesAt(String share) {
    Ccc ccc =
        Ccc.builder()
            .mode(Mode.CC)
            .threads(1)
            .use(Kind.CUTOFF, "share")
            .set("cutoff.share.share", share)
            .build();
    Outcome outcome = ccc.solve(Formulas.uniform(3, 120, 560, new Random(1)));
    assertInstanceOf(Result.Unsatisfiable.class, outcome.result());
    return outcome.statistics().get("cubes.cut-off");
  }
}
