package org.cubeandconquer.cdcl.decide;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.state.Watches;
import org.cubeandconquer.cdcl.util.IntList;

/** A copy of the irredundant clauses under the trail, with occurrence lists, for local search. */
final class WalkClauses {
  final IntList lits = new IntList();

  /** Where each clause begins in {@link #lits}, and at the end where the last one stops. */
  final IntList starts = new IntList();

  /** Where each literal's clauses begin in {@link #occurrences}, and likewise one more. */
  final int[] heads;

  int[] occurrences = new int[0];

  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Meter meter;

  WalkClauses(Variables variables, Trail trail, ClauseArena arena, Watches watches, Meter meter) {
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    this.meter = meter;
    heads = new int[2 * variables.count() + 1];
  }

  int count() {
    return starts.size - 1;
  }

  /** Makes the copy. Returns false if it was interrupted. */
  boolean fill() {
    starts.add(0);
    int[] pair = new int[2];
    for (int lit = 0; lit < heads.length - 1 && !meter.interruptedAfter(1); lit++) {
      for (int at = watches.start(lit); at < watches.end(lit); at += 2) {
        if (watches.pool[at + 1] == Watches.BINARY && lit < watches.pool[at]) {
          pair[0] = lit;
          pair[1] = watches.pool[at];
          add(pair, 0, 2);
        }
      }
    }
    for (int ref = 0; ref < arena.end && !meter.interruptedAfter(1); ref = arena.next(ref)) {
      if (!arena.is(ref, ClauseArena.GARBAGE | ClauseArena.REDUNDANT)) {
        add(arena.words, ref + ClauseArena.LITS, arena.stop(ref));
      }
    }
    return index();
  }

  private void add(int[] words, int from, int to) {
    int start = lits.size;
    meter.work += to - from;
    for (int at = from; at < to; at++) {
      int value = trail.values[words[at]];
      if (value > 0) {
        lits.size = start;
        return;
      } else if (value == 0) {
        lits.add(words[at]);
      }
    }
    for (int at = start; at < lits.size; at++) {
      heads[lits.get(at)]++;
    }
    if (lits.size > start) {
      starts.add(lits.size);
    }
  }

  private boolean index() {
    for (int lit = 1; lit < heads.length; lit++) {
      heads[lit] += heads[lit - 1];
    }
    occurrences = new int[lits.size];
    for (int clause = 0; clause < count() && !meter.interruptedAfter(4); clause++) {
      for (int at = starts.get(clause); at < starts.get(clause + 1); at++) {
        occurrences[--heads[lits.get(at)]] = clause;
      }
    }
    return !meter.interrupted();
  }
}
