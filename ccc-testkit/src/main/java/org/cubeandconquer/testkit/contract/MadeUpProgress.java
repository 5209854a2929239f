package org.cubeandconquer.testkit.contract;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;

/** The gauges of a run that is not there. They start at zero and move as a real run's could. */
final class MadeUpProgress implements Progress {
  private final Random random;
  private final Formula formula;
  private final int threads;
  private final double turnSeconds;
  private final double pace;
  private final Map<Approach, Double> spent = new EnumMap<>(Approach.class);
  private double seconds;
  private double closedShare;
  private long refutedByLookahead;
  private long refutedByCdcl;
  private long cutOff;
  private long conquered;
  private int discrepancies;

  MadeUpProgress(Random random) {
    this.random = random;
    formula = Oracle.formula(random);
    threads = 1 << random.nextInt(5);
    turnSeconds = Math.pow(10, -random.nextInt(4));
    pace = random.nextInt(4) == 0 ? 0 : Math.pow(10, -random.nextInt(1, 9));
  }

  void spendTurn(Approach approach) {
    spent.merge(approach, turnSeconds, Double::sum);
    seconds += turnSeconds / threads;
    if (approach == Approach.CDCL) {
      return;
    }
    closedShare += (1 - closedShare) * pace * random.nextDouble();
    discrepancies = Math.max(discrepancies, random.nextInt(discrepancies + 2));
    refutedByLookahead += random.nextInt(3);
    if (approach == Approach.CCC || approach == Approach.CCC_INF) {
      refutedByCdcl += random.nextInt(3);
    }
    if (approach == Approach.CCC || approach == Approach.CUBES) {
      conquered = cutOff;
      cutOff += random.nextInt(3);
    }
  }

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
    return refutedByCdcl;
  }

  @Override
  public long cutOff() {
    return cutOff;
  }

  @Override
  public long conquered() {
    return conquered;
  }

  @Override
  public int discrepancies() {
    return discrepancies;
  }

  @Override
  public OptionalDouble lookaheadCost() {
    return conquered < 5 ? OptionalDouble.empty() : OptionalDouble.of(0.3 + conquered % 4);
  }
}
