package org.cubeandconquer.cdcl.decide;

import java.util.SplittableRandom;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.util.Schedule;

/** Resets the saved phases at growing intervals, so that the stable mode tries other regions. */
public final class Rephaser {
  private final Meter meter;
  private final Decider decider;
  private final Walker walker;
  private final boolean enabled;
  private final int interval;
  private final int walkEffort;
  private long next;
  private long workAtLastWalk;

  public Rephaser(State state, Decider decider, SplittableRandom random) {
    meter = state.meter;
    this.decider = decider;
    walker = new Walker(state, decider.phases(), random);
    enabled = state.context.get(Options.REPHASE);
    interval = state.context.get(Options.REPHASE_INTERVAL);
    walkEffort = state.context.get(Options.WALK);
    next = interval;
  }

  public boolean isDue() {
    return meter.conflicts >= next && enabled && decider.isStable();
  }

  /** Rephases, and keeps the levels up to {@code floor}. */
  public void rephase(int floor) {
    decider.backtrack(floor);
    Phases phases = decider.phases();
    long round = meter.get(Count.REPHASES);
    switch ((int) (round % 6)) {
      case 0, 3 -> phases.resetToBest();
      case 1, 4 -> walk();
      default -> phases.resetToInitial(round % 6 == 2);
    }
    phases.forgetTarget();
    meter.count(Count.REPHASES);
    next = meter.conflicts + Schedule.interval(interval, round + 1, 3);
  }

  private void walk() {
    if (walker.walk((meter.work - workAtLastWalk) * walkEffort / 1000)) {
      workAtLastWalk = meter.work;
    }
  }
}
