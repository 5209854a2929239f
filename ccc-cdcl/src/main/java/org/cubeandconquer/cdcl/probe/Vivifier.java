package org.cubeandconquer.cdcl.probe;

import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Cone;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Hints;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Shortens clauses by assuming that their literals are false, one by one, and keeping those that a
 * conflict needs (Piette, Hamadi and Saïs, 2008; Luo et al., 2017).
 */
public final class Vivifier {
  /** Each tier's part of the effort, in tenths; the irredundant clauses are tier 0. */
  private static final int[] EFFORT_TENTHS = {2, 3, 4, 1};

  /** A clause costs at least this much work, so there is no use in scheduling more. */
  private static final int LEAST_WORK = 100;

  private final Trail trail;
  private final ClauseArena arena;
  private final Marks marks;
  private final Clauses clauses;
  private final Attacher attacher;
  private final Propagator propagator;

  private final Proof proof;
  private final Meter meter;
  private final VivifyQueue queue;
  private final Cone cone;
  private final Hints hints;
  private final IntList lits = new IntList();
  private final IntList needed = new IntList();

  public Vivifier(
      Trail trail,
      ClauseArena arena,
      Marks marks,
      Clauses clauses,
      Attacher attacher,
      Propagator propagator,
      Proof proof,
      Meter meter,
      Cone cone,
      VivifyQueue queue) {
    this.trail = trail;
    this.arena = arena;
    this.marks = marks;
    this.clauses = clauses;
    this.attacher = attacher;
    this.propagator = propagator;
    this.proof = proof;
    this.meter = meter;
    this.cone = cone;
    hints = new Hints(trail, arena, proof);
    this.queue = queue;
  }

  /** Vivifies each tier in turn; what one does not spend goes to the next. */
  public void run(long budget) {
    long limit = meter.work;
    for (int turn = 1; turn <= EFFORT_TENTHS.length && !meter.interrupted(); turn++) {
      int tier = turn % EFFORT_TENTHS.length;
      limit += budget * EFFORT_TENTHS[tier] / 10;
      queue.fill(tier, (limit - meter.work) / LEAST_WORK);
      for (int i = 0; i < queue.size() && !proof.refuted() && meter.below(limit); i++) {
        vivify(queue.ref(i));
      }
      trail.backtrack(0);
    }
  }

  private void vivify(int ref) {
    arena.set(ref, ClauseArena.VIVIFIED);
    queue.copySorted(ref, lits);
    if (!clauses.normalize(lits)) {
      return;
    }
    int level = 0;
    for (int i = 0; i < lits.size && !meter.interrupted(); i++) {
      int lit = lits.get(i);
      if (level < trail.level && trail.decision(level + 1) == (lit ^ 1)) {
        level++;
      } else if (trail.values[lit] >= 0 || trail.level(lit) > level) {
        trail.backtrack(level);
        if (trail.values[lit] > 0) {
          conclude(ref, lit, trail.reason(lit));
          return;
        }
        trail.decide(lit ^ 1);
        level++;
        if (!propagator.propagate()) {
          conclude(ref, propagator.conflictLit(), propagator.conflictReason());
          trail.backtrack(level - 1);
          return;
        }
      }
    }
  }

  /** Draws the lesson from a clause that is false, or that forces a literal of the candidate. */
  private void conclude(int ref, int lit, int reason) {
    if (reason != ref && isSubsumedBy(lit, reason)) {
      if (reason >= 0 && arena.is(reason, ClauseArena.REDUNDANT)) {
        arena.lowerGlue(reason, arena.glue(ref));
        arena.unset(reason, arena.is(ref, ClauseArena.REDUNDANT) ? 0 : ClauseArena.REDUNDANT);
      }
      remove(ref);
      return;
    }
    cone.trace(lit, reason);
    needed.clear();
    for (int i = lits.size - 1; i >= 0; i--) {
      int own = lits.get(i);
      if (cone.restsOn(own) || (own == lit && trail.values[lit] > 0)) {
        needed.add(own);
      }
    }
    cone.clear();
    if (needed.size < arena.size(ref)) {
      hints.give(lit, reason, needed);
      shorten(ref);
    }
  }

  private boolean isSubsumedBy(int lit, int reason) {
    marks.set(lits, true);
    boolean subsumed =
        reason < 0
            ? marks.has(lit) && marks.has(Trail.otherOf(reason))
            : marks.hasAll(arena, reason);
    marks.set(lits, false);
    return subsumed;
  }

  private void remove(int ref) {
    for (int watched = 0; watched < 2; watched++) {
      if (trail.isForcedBy(arena.lit(ref, watched), ref)) {
        trail.backtrack(trail.level(arena.lit(ref, watched)) - 1);
      }
    }
    attacher.unwatch(ref);
    clauses.remove(ref);
    meter.count(Count.SUBSUMED);
  }

  /** The literals that were decided last come first, and are watched once they are undone. */
  private void shorten(int ref) {
    trail.backtrack(needed.size > 1 ? trail.level(needed.get(1)) - 1 : 0);
    attacher.unwatch(ref);
    clauses.replace(ref, needed);
    if (needed.size > 1) {
      attacher.watch(ref);
    } else {
      propagator.settle(proof);
    }
    meter.count(Count.VIVIFIED);
  }
}
