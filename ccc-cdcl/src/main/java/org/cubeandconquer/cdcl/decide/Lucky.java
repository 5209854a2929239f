package org.cubeandconquer.cdcl.decide;

import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;

/** Tries to satisfy the clauses by giving all variables one value, in order, with propagation. */
public final class Lucky {
  private final Variables variables;
  private final Trail trail;
  private final Propagator propagator;
  private final Meter meter;

  public Lucky(State state) {
    variables = state.variables;
    trail = state.trail;
    propagator = state.propagator;
    meter = state.meter;
  }

  /** Starts at the propagated root, and leaves either a model on the trail or the root. */
  public void attempt() {
    for (int kind = 0; kind < 4; kind++) {
      if (assignAll(kind & 1, kind >= 2)) {
        meter.count(Count.LUCKY);
        return;
      }
      trail.backtrack(0);
    }
  }

  private boolean assignAll(int sign, boolean backwards) {
    for (int i = 0; i < variables.count(); i++) {
      int var = backwards ? variables.count() - 1 - i : i;
      if (trail.isOpen(var) && !variables.is(var, Variables.ELIMINATED)) {
        trail.decide(2 * var + sign);
        if (meter.interrupted() || !propagator.propagate()) {
          return false;
        }
      }
    }
    return true;
  }
}
