package org.cubeandconquer.lookahead.exhaust;

import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * Chooses the nodes to search outright: those with few free variables, by a threshold that follows
 * the sizes of the trees that were met. Others are tried while that has wasted little of the work.
 */
final class SubtreeSelector {
  /** A tree of twice the size has about 2 to this power times the free variables. */
  private static final double SLOPE = 0.06;

  /** The fraction of the way to each new estimate that the threshold moves. */
  private static final double PULL = 0.2;

  /** The fraction of the work that may go to tries above the threshold that fail. */
  private static final double WASTE = 0.03;

  private final Work work;
  private final long opening;
  private double threshold;
  private long wasted;
  private long start;
  private int variables;

  /** Admits nothing before {@code opening} work is done, so that a short run is all lookahead. */
  SubtreeSelector(long opening, Work work) {
    this.opening = opening;
    this.work = work;
  }

  boolean admits(Residual residual) {
    variables = residual.variables();
    start = work.total();
    return start >= opening && (variables <= threshold || wasted <= WASTE * start);
  }

  /** Hears that probing refuted a node. The first one shows about where the leaves are. */
  void probedLeaf(Residual residual) {
    if (threshold == 0) {
      threshold = residual.variables();
    }
  }

  /** Hears that the node's tree was refuted, and was {@code excess} times the wanted size. */
  void refuted(double excess) {
    if (excess >= 1 || ideal(excess) > threshold) {
      approach(ideal(excess));
    }
  }

  /** Hears that the node's tree was given up, at an estimated {@code excess}. */
  void gaveUp(double excess) {
    if (variables > threshold) {
      wasted += work.total() - start;
    }
    approach(Math.min(threshold, ideal(excess)));
  }

  private double ideal(double excess) {
    return variables * StrictMath.pow(excess, -SLOPE);
  }

  private void approach(double ideal) {
    threshold += (threshold == 0 ? 1 : PULL) * (ideal - threshold);
  }
}
