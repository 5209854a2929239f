package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.cdcl.util.IntList;

/** Follows reasons back to the decisions that some false literals rest on. */
public final class Cone {
  private final Trail trail;
  private final ClauseArena arena;
  private final Meter meter;
  private final IntList marked = new IntList();

  public Cone(Trail trail, ClauseArena arena, Meter meter) {
    this.trail = trail;
    this.arena = arena;
    this.meter = meter;
  }

  /** Traces a literal's variable, and the clause that is given as a reason for it. */
  public void trace(int lit, int reason) {
    mark(lit);
    markReason(reason);
    for (int i = 0; i < marked.size; i++) {
      markReason(trail.reason(marked.get(i)));
    }
    meter.work += 4L * marked.size;
  }

  /** Returns whether a literal's variable is one of the decisions that were reached. */
  public boolean restsOn(int lit) {
    return trail.mark(lit) != 0 && trail.reason(lit) == Trail.NO_REASON;
  }

  /** Must follow every trace. */
  public void clear() {
    trail.unmark(marked);
  }

  private void markReason(int reason) {
    if (reason >= 0) {
      meter.work += arena.size(reason) >> 3;
      for (int i = 0, size = arena.size(reason); i < size; i++) {
        mark(arena.lit(reason, i));
      }
    } else if (reason != Trail.NO_REASON) {
      mark(Trail.otherOf(reason));
    }
  }

  private void mark(int lit) {
    if (trail.mark(lit) == 0 && trail.level(lit) > 0) {
      trail.setMark(lit, 1);
      marked.add(lit);
    }
  }
}
