package org.cubeandconquer.cdcl.probe;

import java.util.BitSet;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Watches;

/**
 * Finds failed literals: those that lead to a conflict by propagation alone (Freeman, 1995).
 * Skipping the literals that an earlier probe implied is from Simons, Niemelä and Soininen (2002).
 */
public final class Prober {
  private final Trail trail;
  private final Watches watches;
  private final Propagator propagator;
  private final Proof proof;
  private final Meter meter;

  /** The literals that a probe without a conflict has implied. They cannot fail either. */
  private final BitSet harmless = new BitSet();

  private int cursor;

  public Prober(Trail trail, Watches watches, Propagator propagator, Proof proof, Meter meter) {
    this.trail = trail;
    this.watches = watches;
    this.propagator = propagator;
    this.proof = proof;
    this.meter = meter;
  }

  /** Goes on from where the last run ended, at most once round. The root must be propagated. */
  public void run(long budget) {
    long limit = meter.work + budget;
    int literals = 2 * trail.variables();
    harmless.clear();
    for (int i = 0; i < literals && !proof.refuted() && meter.below(limit); i++) {
      cursor = (cursor + 1) % literals;
      if (trail.values[cursor] == 0 && !harmless.get(cursor) && impliesSomething(cursor)) {
        probe(cursor);
      }
    }
  }

  private boolean impliesSomething(int lit) {
    meter.work += 1 + (watches.size(lit ^ 1) >> 3);
    for (int at = watches.start(lit ^ 1), end = watches.end(lit ^ 1); at < end; at += 2) {
      if (watches.pool[at + 1] == Watches.BINARY) {
        return true;
      }
    }
    return false;
  }

  private void probe(int lit) {
    trail.decide(lit);
    if (propagator.propagate()) {
      for (int i = trail.end(0); i < trail.size; i++) {
        harmless.set(trail.lits[i]);
      }
      trail.backtrack(0);
    } else {
      trail.backtrack(0);
      meter.count(Count.FAILED_LITERALS);
      proof.deriveUnit(lit ^ 1);
      propagator.settle(proof);
    }
  }
}
