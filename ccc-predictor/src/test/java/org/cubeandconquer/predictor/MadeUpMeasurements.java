package org.cubeandconquer.predictor;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.predictor.policy.Measurements;

/** Measurements that a test sets by hand. */
public final class MadeUpMeasurements implements Measurements {
  public final Map<Approach, Double> spent = new EnumMap<>(Approach.class);
  public Formula formula = Formula.of(new int[] {1, 2});
  public int threads = 2;
  public double seconds;
  public double closedShare;
  public double closedByCdcl;
  public double closedByCubes;
  public long lemmas = 10_000;
  public double goodLemmas;
  public boolean givenCubes;
  public int waitingCubes;
  public long unsplitCubes = 1;
  public long refutedByLookahead;
  public int discrepancies;
  public OptionalDouble lookaheadCost = OptionalDouble.empty();

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public double seconds() {
    return seconds;
  }

  @Override
  public double seconds(Approach approach) {
    return spent.getOrDefault(approach, 0.0);
  }

  @Override
  public double closedShare() {
    return closedShare;
  }

  @Override
  public long refutedByLookahead() {
    return refutedByLookahead;
  }

  @Override
  public long refutedByCdcl() {
    return 0;
  }

  @Override
  public long cutOff() {
    return 0;
  }

  @Override
  public long conquered() {
    return 0;
  }

  @Override
  public int discrepancies() {
    return discrepancies;
  }

  @Override
  public OptionalDouble lookaheadCost() {
    return lookaheadCost;
  }

  @Override
  public double closedShare(Approach approach) {
    return switch (approach) {
      case CDCL -> closedByCdcl;
      case CUBES -> closedByCubes;
      default -> 0;
    };
  }

  @Override
  public long lemmas() {
    return lemmas;
  }

  @Override
  public long goodLemmas() {
    return Math.round(goodLemmas * lemmas);
  }

  @Override
  public boolean hasGivenCubes() {
    return givenCubes;
  }

  @Override
  public int waitingCubes() {
    return waitingCubes;
  }

  @Override
  public long unsplitCubes() {
    return unsplitCubes;
  }
}
