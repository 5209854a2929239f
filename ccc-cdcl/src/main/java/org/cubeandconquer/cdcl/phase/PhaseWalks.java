package org.cubeandconquer.cdcl.phase;

import java.util.SplittableRandom;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.walk.ProbSat;
import org.cubeandconquer.cdcl.walk.WalkClauses;
import org.cubeandconquer.cdcl.walk.Walker;
import org.cubeandconquer.cdcl.walk.WeightTransfer;

/**
 * Improves the saved phases by two kinds of local search in turn. They keep their whole effort
 * while each leaves fewer clauses false than any before, and otherwise lose most of it. So a
 * refutation, where the record soon stands for good, hardly pays. To end each walk once it stalls
 * loses many more models.
 */
final class PhaseWalks {
  /** The work of a walk between two looks at the limits. */
  private static final int STEP = 10_000;

  private static final int SETBACK = 4;
  private static final int MAX_DIVISOR = 16;

  private final SavedPhases saved;
  private final SplittableRandom random;
  private final int effort;

  private int divisor = 1;
  private boolean byWeights = true;
  private int fewestFalse = Integer.MAX_VALUE;
  private long workAtLast;
  private long copyWork;
  private long flips;

  PhaseWalks(SavedPhases saved, Context context) {
    this.saved = saved;
    random = new SplittableRandom(context.seed() + ((long) context.worker() << 32));
    effort = context.get(Options.WALK);
  }

  long flips() {
    return flips;
  }

  /** Walks unless the budget would not repay the copy of the clauses, as the last one tells. */
  void walk(SearchView search) {
    long start = search.work();
    long budget = (start - workAtLast) / 1000 * effort / divisor;
    if (budget <= Math.max(copyWork, 10L * search.variables())) {
      return;
    }
    WalkClauses clauses = new WalkClauses(search.variables());
    search.forEachClause(clauses);
    copyWork = search.work() - start;
    Walker walker =
        byWeights
            ? new WeightTransfer(clauses, saved::get, random)
            : new ProbSat(clauses, ProbSat.exponential(clauses), saved::get, random);
    boolean goesOn = search.spend(walker.walk(0));
    for (long end = search.work() + budget; goesOn && search.work() < end; ) {
      goesOn = search.spend(walker.walk(STEP)) && walker.fewestFalse() > 0;
    }
    for (int variable = 1; variable <= search.variables(); variable++) {
      saved.set(variable, walker.best(variable));
    }
    divisor = walker.fewestFalse() < fewestFalse ? 1 : Math.min(MAX_DIVISOR, SETBACK * divisor);
    fewestFalse = Math.min(fewestFalse, walker.fewestFalse());
    byWeights = !byWeights;
    flips += walker.flips();
    workAtLast = search.work();
  }
}
