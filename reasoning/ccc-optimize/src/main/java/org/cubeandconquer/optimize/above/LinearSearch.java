package org.cubeandconquer.optimize.above;

import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.logic.linear.Watchdog;
import org.cubeandconquer.optimize.cores.Derivation;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.shared.Search;
import org.jspecify.annotations.Nullable;

/**
 * Asks a solver for a model that is cheaper than the best, again and again, until there is none. It
 * bounds the objective as the cores had rewritten it, and does so again whenever the gap has
 * halved.
 */
public final class LinearSearch implements Search {
  /** A larger bound slows the solver more than it can help. */
  private static final long MOST_CLAUSES = 2_000_000;

  /**
   * It seldom ends a search first, but no other search from above is complete on large problems.
   */
  private static final double QUOTA = 0.3;

  private final Bounds bounds;
  private final Oracle oracle;
  private final Derivation derivation;
  private Linear cost;
  private long gapToEncodeAt = Long.MAX_VALUE;
  private boolean tooLarge;
  private @Nullable Watchdog watchdog;

  /** The bounds must have a model. */
  public LinearSearch(Bounds bounds, Oracle oracle, Derivation derivation) {
    this.bounds = bounds;
    this.oracle = oracle;
    this.derivation = derivation;
    cost = bounds.objective;
  }

  @Override
  public double quota() {
    return tooLarge && !hasGapHalved() ? 0 : QUOTA;
  }

  @Override
  public long run(long work) {
    if (hasGapHalved()) {
      encode();
    }
    if (tooLarge) {
      return 0;
    }
    long start = oracle.solver.work();
    AtMost cheaper = cost.atMost(bounds.wanted());
    if (cheaper.bound < 0) {
      bounds.close();
    } else {
      int[] literals =
          watchdog == null || cheaper.bound == cheaper.total
              ? new int[0]
              : watchdog.atMost(cheaper.bound);
      bounds.take(oracle.solve(literals, work, bounds));
    }
    return oracle.solver.work() - start;
  }

  private boolean hasGapHalved() {
    return bounds.wanted() - bounds.lower() <= gapToEncodeAt;
  }

  private void encode() {
    long wanted = bounds.wanted();
    gapToEncodeAt = (wanted - bounds.lower()) / 2 - 1;
    cost = derivation.costUpTo(wanted, oracle);
    AtMost terms = cost.atMost(wanted);
    tooLarge = terms.counterClauses() > MOST_CLAUSES;
    watchdog = tooLarge || terms.total == 0 ? null : new Watchdog(terms, oracle.sink);
  }
}
