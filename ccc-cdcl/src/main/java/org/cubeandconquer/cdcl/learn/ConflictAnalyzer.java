package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Tiers;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/** Derives the first-UIP clause of a conflict. */
final class ConflictAnalyzer {
  /** The clause, with the asserted literal first. */
  final IntList clause = new IntList();

  /** The literals that took part. They stay marked until the caller unmarks them. */
  final IntList seen = new IntList();

  private final Trail trail;
  private final ClauseArena arena;
  private final Tiers tiers;
  private final Meter meter;
  private final Levels levels;
  private int open;

  ConflictAnalyzer(State state, Levels levels) {
    trail = state.trail;
    arena = state.arena;
    tiers = state.tiers;
    meter = state.meter;
    this.levels = levels;
  }

  /** Analyzes a conflict above the root. The levels up to {@code floor} add nothing to glue. */
  void analyze(int conflictLit, int conflictReason, int floor) {
    levels.clear();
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
      } while (trail.mark(lits[at]) == 0);
      if (--open == 0) {
        break;
      }
      reason = trail.reason(lits[at]);
    }
    clause.data[0] = lits[at] ^ 1;
    meter.work += 4L * seen.size;
  }

  private void resolve(int reason, int floor) {
    if (reason < 0) {
      visit(Trail.otherOf(reason));
      return;
    }
    int[] words = arena.words;
    int stop = arena.stop(reason);
    for (int at = reason + ClauseArena.LITS; at < stop; at++) {
      visit(words[at]);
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
    arena.setAge(ref, 0);
    if (arena.glue(ref) > 1) {
      int glue = levels.span(arena.words, ref + ClauseArena.LITS, arena.stop(ref), floor) - 1;
      if (glue < arena.glue(ref)) {
        arena.lowerGlue(ref, Math.max(1, glue));
        meter.count(Count.PROMOTED);
      }
    }
    tiers.noteUse(arena.glue(ref));
  }
}
