package org.cubeandconquer.engine.search;

import java.util.ArrayDeque;
import java.util.Deque;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.Scout;
import org.cubeandconquer.engine.tree.CubeNode;

/**
 * Lets lookahead solve a cube that CDCL has just refuted, to learn which is the better conqueror.
 * Timing both on one cube takes out the cubes' own variance, which is far larger than the
 * difference.
 */
final class Duel {
  /** The part of the conquer time that duels may take. */
  private static final double ALLOWANCE = 0.03;

  /**
   * The same while lookahead costs less than {@link #CLOSE} times as much, so may be the better.
   */
  private static final double CLOSE_ALLOWANCE = 0.2;

  private static final double CLOSE = 1.3;

  /** Lookahead has lost once it has taken this many times as long. */
  private static final int PATIENCE = 3;

  /** The first duels are on credit, so that the predictor need not wait for them. */
  private static final long CREDIT_NANOS = 30_000_000;

  private final Run run;
  private final Gauges gauges;
  private double savedNanos = CREDIT_NANOS;

  Duel(Run run, Gauges gauges) {
    this.run = run;
    this.gauges = gauges;
  }

  void offer(Scout scout, CubeNode node, long cdclNanos) {
    savedNanos +=
        (gauges.lookaheadCost().orElse(0) < CLOSE ? CLOSE_ALLOWANCE : ALLOWANCE) * cdclNanos;
    if (savedNanos > 0 && cdclNanos > 0) {
      long start = run.clock();
      walk(scout, node, start + PATIENCE * cdclNanos);
      long spent = run.clock() - start;
      savedNanos -= spent;
      gauges.addDuel(spent, cdclNanos);
    }
  }

  private void walk(Scout scout, CubeNode from, long deadline) {
    Deque<CubeNode> pending = new ArrayDeque<>();
    pending.push(from);
    while (!pending.isEmpty() && run.clock() - deadline < 0 && !run.isOver()) {
      CubeNode node = pending.pop();
      if (scout.examine(node, run.limits()) instanceof Finding.Split split) {
        pending.push(node.scratchChild(split.variable()));
        pending.push(node.scratchChild(-split.variable()));
      }
    }
  }
}
