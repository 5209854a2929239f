package org.cubeandconquer.predictor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.predictor.policy.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays runs in which the tree closes as a given function of its own time. */
class AdaptivePredictorTest {
  private static final double TURN = 0.01;

  private final Predictor predictor = new AdaptivePredictor().create(Context.DEFAULT);
  private final MadeUpMeasurements seen = new MadeUpMeasurements();

  /** The time that trials take to come to a leaf. */
  private double firstLeaf;

  private double tree() {
    return seen.seconds(Approach.CUBES) + seen.seconds(Approach.LOOKAHEAD);
  }

  private void play(double seconds, DoubleUnaryOperator closedAfter) {
    for (; seen.seconds < seconds && seen.closedShare < 1; seen.seconds += TURN) {
      for (int worker = 0; worker < seen.threads; worker++) {
        seen.spent.merge(predictor.next(seen, worker), TURN, Double::sum);
        seen.closedShare = Math.min(1, closedAfter.applyAsDouble(tree()));
        seen.closedByCubes = seen.seconds(Approach.CUBES) < firstLeaf ? 0 : seen.closedShare / 2;
      }
    }
  }

  /** Where CDCL beats lookahead on cubes and learns good lemmas, it may well win on the root. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.5, 0.4, LOOKAHEAD, 2, 5",
    "2, 0.5, 0.4, LOOKAHEAD, 2, 5",
    "1, 100, 0.05, CUBES, 2, 5",
    "1, 100, 0.4, CUBES, 70, 100",
    "2, 100, 0.05, CUBES, 2, 5",
    "2, 100, 0.4, CUBES, 80, 140",
    "7, 100, 0.05, CUBES, 2, 5"
  })
  void aTreeThatClosesSteadilyLosesLittleToCdcl(
      int threads, double cost, double good, Approach verdict, double least, double most) {
    seen.goodLemmas = good;
    seen.threads = threads;
    seen.lookaheadCost = OptionalDouble.of(cost);
    play(1000, tree -> tree / 100);
    assertEquals(1, seen.closedShare);
    double cdcl = seen.seconds(Approach.CDCL);
    assertTrue(cdcl >= least && cdcl <= most, seen.spent.toString());
    assertEquals(Optional.of(verdict), predictor.verdict(seen));
  }

  @Test
  void theFlagsOfAWinningCdclMakeItConquerFromTheStart() {
    Option<Boolean> option = AdaptivePredictor.CDCL_CONQUERS;
    assertEquals(
        "--set predictor.adaptive." + option.name() + "=true",
        new Candidate(Approach.CUBES, Map.of()).flags());
    Predictor told = new AdaptivePredictor().create(Context.DEFAULT.with(option, true));
    seen.threads = 2;
    seen.spent.put(Approach.CDCL, 1.0);
    assertEquals(Approach.LOOKAHEAD, predictor.next(seen, 1));
    assertEquals(Approach.CUBES, told.next(seen, 1));
  }

  /** CDCL is tried as the conqueror for a third of a second, and closes nothing. */
  @Test
  void aConquerorThatFailsItsTryDoesNotStarveTheTree() {
    seen.lookaheadCost = OptionalDouble.of(0.5);
    play(3, tree -> tree / 20);
    double before = tree();
    seen.lookaheadCost = OptionalDouble.of(2);
    play(3.3, tree -> before / 20);
    assertEquals(0.6, tree() - before, 0.1);
  }

  @Test
  void cdclsPartFallsTowardsNothingWhileALongTreeKeepsClosing() {
    seen.lookaheadCost = OptionalDouble.of(100);
    play(1000, tree -> tree / 10_000);
    double early = seen.seconds(Approach.CDCL);
    play(10_000, tree -> tree / 10_000);
    assertEquals(1, seen.closedShare);
    assertEquals(early, seen.seconds(Approach.CDCL), 1);
    assertTrue(early < 0.04 * tree(), seen.spent.toString());
  }

  @Test
  void theLastThreadLeavesCdclLongBeforeTheFirst() {
    seen.lookaheadCost = OptionalDouble.of(100);
    seen.goodLemmas = 0.4;
    for (int second = 45; second <= 70; second++) {
      play(second, tree -> tree / 100);
      assertEquals(Approach.CDCL, predictor.next(seen, 0));
      assertNotEquals(Approach.CDCL, predictor.next(seen, 1));
    }
  }

  @Test
  void ofManyThreadsSomeNeverLeaveCdclAndSomeNeverTheTree() {
    seen.threads = 64;
    seen.lookaheadCost = OptionalDouble.of(0.5);
    play(5, tree -> tree / 1000);
    assertEquals(Approach.CDCL, predictor.next(seen, 7));
    assertEquals(Approach.LOOKAHEAD, predictor.next(seen, 8));
    play(300, tree -> 0.3);
    assertEquals(Approach.CDCL, predictor.next(seen, 31));
    assertEquals(Approach.LOOKAHEAD, predictor.next(seen, 32));
  }

  @Test
  void predictsCubesForATreeThatTakesDaysButClosesSteadily() {
    seen.lookaheadCost = OptionalDouble.of(2);
    assertEquals(Optional.empty(), predictor.verdict(seen));
    play(10, tree -> tree / 1e6);
    assertEquals(Optional.of(Approach.CUBES), predictor.verdict(seen));
  }

  @Test
  void theSlowEndOfLookaheadsTreeGivesCdclLittle() {
    seen.lookaheadCost = OptionalDouble.of(0.001);
    play(100, tree -> Math.min(0.86 * tree / 10, 0.86 + 0.14 * (tree - 10) / 40));
    assertEquals(1, seen.closedShare);
    assertTrue(seen.seconds(Approach.CDCL) < 0.25 * tree(), seen.spent.toString());
  }

  @Test
  void aTreeWhoseEndIsAlwaysNearLeavesCdclAFairPart() {
    seen.lookaheadCost = OptionalDouble.of(0.5);
    play(100, tree -> 1 - 1 / (1 + tree * tree * tree));
    assertTrue(seen.seconds(Approach.CDCL) > 0.5 * tree(), seen.spent.toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 0.5, 0.99})
  void aTreeThatStandsStillCostsCdclLittle(double closedAtOnce) {
    play(60, tree -> closedAtOnce);
    assertTrue(tree() < 0.08 * seen.seconds(Approach.CDCL), seen.spent.toString());
    assertEquals(Optional.of(Approach.CDCL), predictor.verdict(seen));
  }

  @Test
  void givesTrialsTheTimeToComeToALeafUnlessTheLemmasAreGood() {
    firstLeaf = 1.5;
    seen.formula = Formula.of(new int[] {1, 8000});
    seen.lookaheadCost = OptionalDouble.of(2);
    seen.goodLemmas = 0.4;
    play(5, tree -> tree / 1e6);
    assertTrue(tree() < 0.7, seen.spent.toString());
    seen.goodLemmas = 0.1;
    play(7, tree -> tree / 1e6);
    assertTrue(seen.closedByCubes > 0, seen.spent.toString());
  }

  @Test
  void comesBackToATreeThatStartsToClose() {
    play(200, tree -> Math.max(0, tree - 2) / 50);
    assertEquals(1, seen.closedShare);
  }

  @Test
  void letsLookaheadConquerWhileItIsCheaper() {
    seen.lookaheadCost = OptionalDouble.of(0.3);
    play(20, tree -> tree / 100);
    assertEquals(0, seen.seconds(Approach.CUBES));
    assertEquals(Optional.of(Approach.LOOKAHEAD), predictor.verdict(seen));
    seen.lookaheadCost = OptionalDouble.of(2);
    play(50, tree -> tree / 100);
    assertEquals(Approach.CUBES, predictor.next(seen, 0));
  }

  /** CDCL needs a time for all the given cubes, and the tree another. */
  @ParameterizedTest
  @CsvSource({"900, 100", "100, 900"})
  void givenCubesGoToWhicheverClosesThemFaster(double cdclSeconds, double treeSeconds) {
    seen.givenCubes = true;
    for (; seen.closedShare < 1; seen.seconds += TURN) {
      for (int worker = 0; worker < seen.threads; worker++) {
        seen.spent.merge(predictor.next(seen, worker), TURN, Double::sum);
        seen.closedByCdcl = seen.seconds(Approach.CDCL) / cdclSeconds;
        seen.closedShare = seen.closedByCdcl + tree() / treeSeconds;
      }
    }
    assertEquals(100, seen.threads * seen.seconds, 10);
  }

  /** The first of 64 cubes takes a fifth of the tree's time. */
  @Test
  void aLargeFirstCubeDoesNotHandGivenCubesToCdcl() {
    seen.givenCubes = true;
    play(1000, tree -> tree < 20 ? tree / 20 / 64 : 1 - (100 - tree) / 80 * 63 / 64);
    assertEquals(1, seen.closedShare);
    assertTrue(seen.seconds(Approach.CDCL) < 30, seen.spent.toString());
  }

  /**
   * Replays how the trees of real formulas closed, as pairs of seconds and share: van der Waerden's
   * w(3, 11), where cubes win, and two circuits that CDCL refutes in a few seconds.
   */
  @ParameterizedTest
  @CsvSource({
    "0.8,  LOOKAHEAD, .05 .0321 .17 .182 .32 .295 .56 .391 .93 .56 1.51 .595",
    "8,    CDCL,      .14 .000157 .56 .00109 .91 .0026 1.53 .0062 2.46 .0164 4.04 .0301",
    "8,    CDCL,      .1 .000021 .43 .0000667 .72 .000798 1.23 .0022 2.02 .00284 5.18 .00367"
  })
  void choosesWellOnRecordedTrees(double seconds, Approach better, String recorded) {
    double[] pairs =
        Arrays.stream(("0 0 " + recorded).split(" ")).mapToDouble(Double::parseDouble).toArray();
    seen.lookaheadCost = OptionalDouble.of(better == Approach.CDCL ? 20 : 0.5);
    seen.goodLemmas = better == Approach.CDCL ? 0.4 : 0.1;
    play(seconds, tree -> interpolated(pairs, tree));
    assertEquals(
        better == Approach.CDCL, seen.seconds(Approach.CDCL) > 2 * tree(), seen.spent::toString);
  }

  private static double interpolated(double[] pairs, double x) {
    int at = 2;
    while (at + 2 < pairs.length && pairs[at] < x) {
      at += 2;
    }
    double part = (x - pairs[at - 2]) / (pairs[at] - pairs[at - 2]);
    return pairs[at - 1] + part * (pairs[at + 1] - pairs[at - 1]);
  }

  @Test
  void aLargeFormulaIsLeftToCdclAtFirst() {
    Formula.Builder large = Formula.builder();
    for (int variable = 1; variable <= 1_000_000; variable++) {
      large.add(variable, -variable - 1);
    }
    seen.formula = large.build();
    play(20, tree -> 0);
    assertEquals(0, tree());
  }

  @Test
  void hasNoVerdictBeforeItHasWatched() {
    assertEquals(Optional.empty(), predictor.verdict(seen));
  }
}
