package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.util.Schedule;

/** Simplifies the clauses between conflicts. */
public final class Inprocessor {
  private final Attacher attacher;
  private final Propagator propagator;
  private final Proof proof;
  private final Meter meter;
  private final int interval;
  private long rounds;
  private long next;

  public Inprocessor(State state) {
    attacher = state.attacher;
    propagator = state.propagator;
    proof = state.proof;
    meter = state.meter;
    interval = state.context.get(Options.PROBE_INTERVAL);
    next = interval;
  }

  public boolean isDue() {
    return meter.conflicts >= next;
  }

  /** Runs at the root, and returns whether the search can go on. */
  public boolean run() {
    next = meter.conflicts + Schedule.interval(interval, ++rounds, 2);
    if (!propagator.settle(proof)) {
      return false;
    }
    attacher.detach();
    return attacher.attach() && !proof.refuted();
  }
}
