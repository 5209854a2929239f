package org.cubeandconquer.cdcl.search;

import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.Average;

/**
 * Restarts to the cube's level: in the focused mode when recent glue is high (Audemard and Simon,
 * 2012), and in the stable mode by Knuth's reluctant doubling.
 */
final class Restarts {
  private static final long LONGEST_PERIODS = 1024;

  private final Trail trail;
  private final Meter meter;
  private final Decider decider;
  private final double margin;
  private final long period;
  private final boolean reusesTrail;
  private final Average recentGlue = new Average(33);
  private final Average usualGlue = new Average(100_000);
  private long earliest;
  private long step;
  private long periods;

  Restarts(State state, Decider decider) {
    trail = state.trail;
    meter = state.meter;
    this.decider = decider;
    margin = 1 + state.context.get(Options.RESTART_MARGIN) / 100.0;
    period = state.context.get(Options.RESTART_PERIOD);
    reusesTrail = state.context.get(Options.REUSE_TRAIL);
    reset();
  }

  void noteGlue(int glue) {
    if (!decider.isStable()) {
      recentGlue.add(glue);
      usualGlue.add(glue);
    }
  }

  boolean isDue() {
    return meter.conflicts >= earliest
        && (decider.isStable() || recentGlue.value() > margin * usualGlue.value());
  }

  void restart(int floor) {
    meter.count(Count.RESTARTS);
    if (trail.level > floor) {
      int level = reusesTrail ? decider.reusableLevel(floor) : floor;
      meter.count(Count.REUSED_LEVELS, level - floor);
      decider.backtrack(level);
    }
    if ((step & -step) == periods || periods == LONGEST_PERIODS) {
      step++;
      periods = 1;
    } else {
      periods *= 2;
    }
    schedule();
  }

  /** Begins the schedule of the current mode anew. */
  void reset() {
    step = 1;
    periods = 1;
    schedule();
  }

  private void schedule() {
    // Grows like the decimal logarithm of the restarts.
    int pause = 1 + (64 - Long.numberOfLeadingZeros(meter.get(Count.RESTARTS))) * 3 / 10;
    earliest = meter.conflicts + (decider.isStable() ? periods * period : pause);
  }
}
