package org.cubeandconquer.predictor;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;

/** Progress that a test sets by hand. */
final class Seen implements Progress {
  final Map<Approach, Double> spent = new EnumMap<>(Approach.class);
  Formula formula = Formula.of(new int[] {1, 2});
  int threads = 2;
  double seconds;
  double closedShare;
  long refutedByLookahead;
  int discrepancies;
  OptionalDouble lookaheadCost = OptionalDouble.empty();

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
}
