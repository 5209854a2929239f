package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.concurrent.atomic.AtomicInteger;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Lookahead needs many turns for one node, and loses that work if it is sent to another. */
@Timeout(120)
class ShortTurnsTest {
  private static final Limits AMPLE = Limits.NONE.withWork(5 * Limits.WORK_PER_SECOND);

  private static CccBuilder shortTurns(Mode mode) {
    CccBuilder builder = RandomSetup.plain(mode, 1).use(Kind.SIMPLIFIER, "none");
    builder.tuning = RandomSetup.tuning(0, 8, 500);
    return builder;
  }

  @Test
  void trialsTakeOverTheLeavesThatLookaheadLeft() {
    AtomicInteger turns = new AtomicInteger();
    Ccc ccc =
        shortTurns(Mode.AUTO)
            .predictor(
                (progress, worker) ->
                    turns.incrementAndGet() < 100 ? Approach.LOOKAHEAD : Approach.CUBES)
            .build();
    assertInstanceOf(Result.Unsatisfiable.class, ccc.solve(Formulas.pigeonhole(7), AMPLE).result());
  }

  /** The two colours are alike, so the halves of the first split have the same share. */
  @Test
  void cubingLargestFirstDoesNotAlternateBetweenEqualLeaves() {
    Formula twoColours = Formulas.waerden(178, 5, 5);
    Cubing cubing =
        shortTurns(Mode.CC).build().cube(twoColours, CubeOptions.DEFAULT.withMaxCubes(8), AMPLE);
    assertEquals(8, cubing.all().count());
  }
}
