package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Tiers;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/** Derives the first-UIP clause of a conflict (Marques-Silva and Sakallah, 1996). */
final class ConflictAnalyzer {
  /** The clause, with the asserted literal first. */
  final IntList clause = new IntList();

  /** The literals that took part. They stay marked until {@link #unmark}. */
  final IntList seen = new IntList();

  private final Trail trail;
  private final ClauseArena arena;
  private final Tiers tiers;
  private final Meter meter;
  private final Levels levels;
  private int open;

  ConflictAnalyzer(Trail trail, ClauseArena arena, Tiers tiers, Meter meter, Levels levels) {
    this.trail = trail;
    this.arena = arena;
    this.tiers = tiers;
    this.meter = meter;
    this.levels = levels;
  }

  /**
   * Analyzes a conflict on the current level. The levels up to {@code floor} add nothing to glue.
   */
  void analyze(int conflictLit, int conflictReason, int floor) {
    assert trail.level > 0 && trail.values[conflictLit] < 0;
    levels.clear();
    seen.clear();
    clause.clear();
    clause.add(0);
    open = 0;
    visit(conflictLit);
    int[] lits = trail.lits;
    int at = trail.size;
    int reason = conflictReason;
    while (true) {
      resolve(reason, floor);
      do {
        at--;
      } while (trail.mark(lits[at]) == 0 || trail.level(lits[at]) != trail.level);
      if (--open == 0) {
        break;
      }
      reason = trail.reason(lits[at]);
      assert reason != Trail.NO_REASON : "a decision is the first literal of its level";
    }
    clause.data[0] = lits[at] ^ 1;
    meter.work += 4L * seen.size;
  }

  void unmark() {
    for (int i = 0; i < seen.size; i++) {
      trail.setMark(seen.get(i), 0);
    }
  }

  private void resolve(int reason, int floor) {
    if (reason < 0) {
      visit(Trail.otherOf(reason));
      return;
    }
    for (int i = 0, size = arena.size(reason); i < size; i++) {
      visit(arena.lit(reason, i));
    }
    meter.work += 2 + (arena.size(reason) >> 1);
    if (arena.is(reason, ClauseArena.REDUNDANT)) {
      noteUse(reason, floor);
    }
  }

  private void visit(int lit) {
    int level = trail.level(lit);
    if (trail.mark(lit) == 0 && level > 0) {
      trail.setMark(lit, Mark.SEEN);
      seen.add(lit);
      if (level == trail.level) {
        open++;
      } else {
        clause.add(lit);
        levels.add(level, trail.position(lit));
      }
    }
  }

  private void noteUse(int ref, int floor) {
    arena.noteUse(ref);
    if (arena.glue(ref) > 1) {
      int glue = levels.span(arena, ref, floor) - 1;
      if (glue < arena.glue(ref)) {
        arena.lowerGlue(ref, Math.max(1, glue));
        meter.count(Count.PROMOTED);
      }
    }
    tiers.noteUse(arena.glue(ref));
  }
}
