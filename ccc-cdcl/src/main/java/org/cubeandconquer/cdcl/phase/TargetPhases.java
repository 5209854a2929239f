package org.cubeandconquer.cdcl.phase;

import java.util.Map;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Conflict;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.util.Schedule;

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

  private final SavedPhases saved;
  private final LongestTrail target = new LongestTrail();

  /** As the target, but over several resets. */
  private final LongestTrail best = new LongestTrail();

  private final PhaseWalks walks;
  private final boolean targets;
  private final boolean resets;
  private final int interval;

  private long cubes;
  private int round;

  private long nextReset;

  TargetPhases(Context context) {
    saved = new SavedPhases(context);
    walks = new PhaseWalks(saved, context);
    targets = context.get(Options.TARGET);
    resets = context.get(Options.REPHASE);
    interval = context.get(Options.REPHASE_INTERVAL);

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
    if (!resets || !seeksModel(search) || search.conflicts() < nextReset) {
      return;
    }
    switch (CYCLE[round++ % CYCLE.length]) {
      case BEST -> resetToBest(search);
      case WALK -> walks.walk(search);
      case INVERTED -> saved.reset(true);
      case INITIAL -> saved.reset(false);
    }
    target.clear();
    nextReset = search.conflicts() + Schedule.interval(interval, round, INTERVAL_GROWTH);
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(Map.of("cdcl.rephases", (long) round, "cdcl.flips", walks.flips()));
  }

  /** Targets and resets slow the short refutation of a cube down. */
  private static boolean seeksModel(SearchView search) {
    return search.isStable() && !search.isConquering();
  }

  private void resetToBest(SearchView search) {
    for (int variable = 1; variable <= search.variables(); variable++) {
      saved.set(variable, best.get(variable, saved.get(variable)));
    }
    best.reopen();
  }
}
