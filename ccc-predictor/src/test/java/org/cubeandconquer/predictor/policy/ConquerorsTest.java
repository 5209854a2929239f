package org.cubeandconquer.predictor.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.predictor.MadeUpMeasurements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays one thread on a tree that CDCL and lookahead each close in a given time. */
class ConquerorsTest {
  private static final double TURN = 0.01;

  private final Conquerors conquerors = new Conquerors();
  private final MadeUpMeasurements now = new MadeUpMeasurements();

  /** Returns the time for the tree, over that of the faster conqueror alone. */
  private double regret(double cdcl, double lookahead) {
    now.threads = 1;
    double seconds = 0;
    for (double closed = 0; closed < 1; seconds += TURN) {
      Approach conqueror = Conquerors.next(now, 0);
      double share = TURN / (conqueror == Approach.CUBES ? cdcl : lookahead);
      closed += share;
      conquerors.note(conqueror, TURN, share);
      conquerors.compare();
      now.spent.merge(conqueror, TURN, Double::sum);
      now.lookaheadCost = conquerors.lookaheadCost();
    }
    return seconds / Math.min(cdcl, lookahead);
  }

  @ParameterizedTest
  @CsvSource({"100, 1000", "1000, 100", "100, 200", "200, 100", "100, 1e9", "1e9, 100"})
  void spendsLittleOnTheSlowerConqueror(double cdcl, double lookahead) {
    assertEquals(1, regret(cdcl, lookahead), 0.1);
    assertEquals(
        cdcl < lookahead ? Approach.CUBES : Approach.LOOKAHEAD, Conquerors.winner(now, new Pace()));
  }

  @ParameterizedTest
  @CsvSource({"100, 1000, CUBES", "1000, 100, LOOKAHEAD"})
  void followsTheFasterConquerorWhenThatChanges(double cdcl, double lookahead, Approach last) {
    regret(lookahead / 10, cdcl / 10);
    assertEquals(1, regret(cdcl, lookahead), 0.5);
    assertEquals(last, Conquerors.winner(now, new Pace()));
  }

  @Test
  void aProofThatWillBeCheckedCountsAgainstLookahead() {
    conquerors.expectACheck();
    regret(130, 100);
    assertEquals(Approach.CUBES, Conquerors.winner(now, new Pace()));
  }

  /** Half of what is open closes in each second, so the end is always near. */
  @ParameterizedTest
  @CsvSource({"0.5, CUBES", "0.01, LOOKAHEAD"})
  void onAnOverdueTreeLookaheadMustBeFarAhead(double cost, Approach winner) {
    now.lookaheadCost = OptionalDouble.of(cost);
    Pace tree = new Pace();
    for (double seconds = TURN; seconds < 10; seconds += TURN) {
      double open = Math.pow(0.5, seconds);
      tree.note(seconds, 1 - open, open);
    }
    assertEquals(winner, Conquerors.winner(now, tree));
  }

  @Test
  void oneConquerorAloneDecidesNothing() {
    conquerors.note(Approach.LOOKAHEAD, 10, 0.1);
    conquerors.compare();
    assertEquals(OptionalDouble.empty(), conquerors.lookaheadCost());
    conquerors.note(Approach.CUBES, 10, 0.001);
    conquerors.compare();
    assertEquals(0.01, conquerors.lookaheadCost().orElseThrow(), 1e-9);
  }

  @Test
  void onlyTheLastThreadRetriesTheLoser() {
    now.threads = 64;
    now.lookaheadCost = OptionalDouble.of(0.5);
    now.spent.put(Approach.LOOKAHEAD, 100.0);
    assertEquals(Approach.LOOKAHEAD, Conquerors.next(now, 62));
    assertEquals(Approach.CUBES, Conquerors.next(now, 63));
  }
}
