package org.cubeandconquer.cdcl.phase;

import java.util.Map;
import java.util.SplittableRandom;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Conflict;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.util.Schedule;
import org.cubeandconquer.cdcl.walk.ProbSat;
import org.cubeandconquer.cdcl.walk.WalkClauses;
import org.cubeandconquer.cdcl.walk.Walker;
import org.cubeandconquer.cdcl.walk.WeightTransfer;

/**
 * Saved phases, and two aids to finding a model in the stable mode (Cai, Zhang, Fleury and Biere,
 * 2022). Decisions steer to the target: the longest trail without a conflict. And at growing
 * intervals the saved phases are reset, so that the search tries other regions.
 */
final class TargetPhases implements PhaseHeuristic {
  private enum Reset {
    BEST,
    WALK,
    INVERTED,
    INITIAL
  }

  /** The cycle and the growth of its intervals are Kissat's. */
  private static final Reset[] CYCLE = {
    Reset.BEST, Reset.WALK, Reset.INVERTED, Reset.BEST, Reset.WALK, Reset.INITIAL
  };

  private static final int INTERVAL_GROWTH = 3;

  /** The work of a walk between two looks at the limits. */
  private static final int WALK_STEP = 10_000;

  private final SavedPhases saved;
  private final LongestTrail target = new LongestTrail();

  /** As the target, but over several resets. */
  private final LongestTrail best = new LongestTrail();

  private final SplittableRandom random;
  private final boolean targets;
  private final boolean resets;
  private final int interval;
  private final int walkEffort;
  private long cubes;
  private int round;
  private int walks;
  private long nextReset;
  private long workAtLastWalk;
  private long leastWalk;
  private long flips;

  TargetPhases(Context context) {
    saved = new SavedPhases(context);
    random = new SplittableRandom(context.seed() + ((long) context.worker() << 32));
    targets = context.get(Options.TARGET);
    resets = context.get(Options.REPHASE);
    interval = context.get(Options.REPHASE_INTERVAL);
    walkEffort = context.get(Options.WALK);
    nextReset = interval;
  }

  @Override
  public boolean choose(int variable, SearchView search) {
    boolean last = saved.get(variable);
    return (targets && seeksModel(search)) ? target.get(variable, last) : last;
  }

  @Override
  public void resize(int largest) {
    saved.resize(largest);
    target.resize(largest);
    best.resize(largest);
  }

  @Override
  public void unassigned(int variable, boolean value) {
    saved.set(variable, value);
  }

  @Override
  public void suggested(int variable, boolean value) {
    saved.set(variable, value);
    target.forget(variable);
  }

  @Override
  public void conflict(Conflict conflict, SearchView search) {
    if (cubes != search.cubes()) {
      cubes = search.cubes();
      target.reopen();
      best.reopen();
    }
    if (seeksModel(search)) {
      target.offer(conflict.consistentSize(), search);
      best.offer(conflict.consistentSize(), search);
    }
  }

  @Override
  public void restarted(SearchView search) {
    if (!resets || !search.isStable() || search.conflicts() < nextReset) {
      return;
    }
    switch (CYCLE[round++ % CYCLE.length]) {
      case BEST -> resetToBest(search);
      case WALK -> walk(search);
      case INVERTED -> saved.reset(true);
      case INITIAL -> saved.reset(false);
    }
    target.clear();
    nextReset = search.conflicts() + Schedule.interval(interval, round, INTERVAL_GROWTH);
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(Map.of("cdcl.rephases", (long) round, "cdcl.flips", flips));
  }

  /** A target slows a short refutation down. */
  private static boolean seeksModel(SearchView search) {
    return search.isStable() && !search.isConquering();
  }

  private void resetToBest(SearchView search) {
    for (int variable = 1; variable <= search.variables(); variable++) {
      saved.set(variable, best.get(variable, saved.get(variable)));
    }
    best.reopen();
  }

  /** Walks unless the budget would not repay the copy of the clauses, as the last one tells. */
  private void walk(SearchView search) {
    long start = search.work();
    long budget = (start - workAtLastWalk) / 1000 * walkEffort;
    if (budget > Math.max(leastWalk, 10L * search.variables())) {
      WalkClauses clauses = new WalkClauses(search.variables());
      search.forEachClause(clauses);
      leastWalk = search.work() - start;
      Walker walker =
          walks++ % 2 == 1
              ? new ProbSat(clauses, ProbSat.exponential(clauses), saved::get, random)
              : new WeightTransfer(clauses, saved::get, random);
      boolean goesOn = search.spend(walker.walk(0));
      for (long end = search.work() + budget; goesOn && search.work() < end; ) {
        goesOn = search.spend(walker.walk(WALK_STEP)) && walker.fewestFalse() > 0;
      }
      for (int variable = 1; variable <= search.variables(); variable++) {
        saved.set(variable, walker.best(variable));
      }
      flips += walker.flips();
      workAtLastWalk = search.work();
    }
  }
}
