package org.cubeandconquer.cdcl.search;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.util.Schedule;

/**
 * Alternates between the focused mode, which suits refutations, and the stable one, which suits
 * models (Oh, 2015). Both get the same work, in turns that grow longer.
 */
final class Modes {
  private final Meter meter;
  private final Decider decider;
  private final boolean alternates;
  private final int firstConflicts;
  private long firstWork;
  private long used;
  private long allowed;

  Modes(State state, Decider decider) {
    meter = state.meter;
    this.decider = decider;
    Context context = state.context;
    boolean stable = context.get(Options.STABLE);
    boolean focused = context.get(Options.FOCUSED);
    // Workers 0 and 1 are in opposite modes; 2 and 3 each keep to one.
    int role = context.worker() % 4;
    alternates = stable && focused && role < 2;
    firstConflicts = context.get(Options.MODE_INTERVAL);
    decider.setStable(stable && (!focused || role == 1 || role == 2));
  }

  /** Counts work that went into the search itself. */
  void noteWork(long work) {
    used += work;
  }

  boolean isDue() {
    return alternates && (allowed == 0 ? meter.conflicts >= firstConflicts : used >= allowed);
  }

  void change(int floor) {
    decider.backtrack(floor);
    decider.setStable(!decider.isStable());
    meter.count(Count.MODE_SWITCHES);
    if (allowed == 0) {
      firstWork = used + 1;
    }
    allowed = Schedule.interval(firstWork, meter.get(Count.MODE_SWITCHES) / 2 + 1, 4);
    used = 0;
  }

  /** Begins a stable turn, since a short cube is refuted sooner without restarts. */
  void settleDown() {
    if (alternates && allowed > 0) {
      if (!decider.isStable()) {
        decider.setStable(true);
      }
      decider.expectRefutation();
      used = 0;
    }
  }
}
