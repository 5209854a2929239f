package org.cubeandconquer.predictor.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntUnaryOperator;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.predictor.MadeUpMeasurements;
import org.junit.jupiter.api.Test;

class SearcherQuotaTest {
  private static final double TURN = 0.01;
  private static final int TURNS = 5000;

  /** Returns a searcher's part of one thread, given its fewest false clauses after each turn. */
  private static double part(Approach others, IntUnaryOperator fewestFalse) {
    MadeUpMeasurements now = new MadeUpMeasurements();
    now.threads = 1;
    SearcherQuota quota = new SearcherQuota(now.formula);
    int own = 0;
    for (int turn = 0; turn < TURNS; turn++, now.seconds += TURN) {
      if (quota.isDue(now)) {
        quota.note(TURN, fewestFalse.applyAsInt(own++));
      } else {
        now.spent.merge(others, TURN, Double::sum);
      }
    }
    return (double) own / TURNS;
  }

  @Test
  void getsLittleFarFromAModelOrAtAStandstill() {
    assertEquals(0.03, part(Approach.CDCL, turn -> 100_000 - turn), 0.005);
    assertEquals(0.03, part(Approach.CDCL, turn -> 1), 0.005);
  }

  /** Its last record comes after 50 turns, so it has 300 before patience ends. */
  @Test
  void keepsItsUsualPartAfterAPromisingStart() {
    assertEquals(0.08, part(Approach.CDCL, turn -> Math.max(1, 51 - turn)), 0.005);
  }

  @Test
  void getsMoreWhileItNearsAModelButOnlyFromCdcl() {
    assertEquals(0.19, part(Approach.CDCL, turn -> 100 - turn / 20), 0.02);
    assertEquals(0.004, part(Approach.LOOKAHEAD, turn -> 100 - turn / 20), 0.001);
  }
}
