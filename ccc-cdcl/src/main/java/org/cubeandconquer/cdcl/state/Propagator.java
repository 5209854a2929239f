package org.cubeandconquer.cdcl.state;

/**
 * Unit propagation with two watched literals (Moskewicz et al., 2001) and a blocking literal in
 * each watch (Chu, Harwood and Stuckey, 2009). Most of the solver's time is spent here, so it
 * trades clarity for speed. It is no faster with a scan of the blockers that has no branches, with
 * removal of a watch by swapping, with a search of two or four literals at once, or with inlining
 * by hand.
 *
 * <p>Once a literal's negation is propagated, each clause that still watches it has a true literal.
 */
public final class Propagator {
  private static final int LITS = ClauseArena.LITS;

  private final Trail trail;
  private final ClauseArena arena;
  private final Watches watches;
  private final Meter meter;

  private int conflictLit;
  private int conflictReason;

  Propagator(Trail trail, ClauseArena arena, Watches watches, Meter meter) {
    this.trail = trail;
    this.arena = arena;
    this.watches = watches;
    this.meter = meter;
  }

  /** Propagates the rest of the trail, and returns false at a conflict. */
  public boolean propagate() {
    int first = trail.propagated;
    boolean consistent = true;
    while (consistent && trail.propagated < trail.size) {
      consistent = visit(trail.lits[trail.propagated++] ^ 1);
    }
    meter.propagations += trail.propagated - first;
    return consistent;
  }

  /** Propagates at the root and logs the units. Returns false if the clauses are refuted. */
  public boolean settle(Proof proof) {
    if (!proof.refuted() && propagate()) {
      proof.flushUnits();
      return true;
    }
    proof.refute();
    return false;
  }

  /** Returns a false literal of the last conflicting clause. */
  public int conflictLit() {
    return conflictLit;
  }

  /** Returns the last conflicting clause, in the form of a reason for {@link #conflictLit}. */
  public int conflictReason() {
    return conflictReason;
  }

  /** Returns the highest level in the last conflicting clause. */
  public int conflictLevel() {
    int rest =
        conflictReason < 0
            ? trail.level(Trail.otherOf(conflictReason))
            : highestLevel(conflictReason, conflictLit);
    return Math.max(rest, trail.level(conflictLit));
  }

  private boolean visit(int falsified) {
    byte[] values = trail.values;
    int[] words = arena.words;
    int[] pool = watches.pool;
    int at = watches.start(falsified);
    int end = watches.end(falsified);
    int to = at;
    int level = trail.level(falsified);
    int work = 4 + ((end - at) >> 3);
    boolean consistent = true;
    while (at < end) {
      int blocker = pool[at];
      int ref = pool[at + 1];
      at += 2;
      pool[to] = blocker;
      pool[to + 1] = ref;
      to += 2;
      int blockerValue = values[blocker];
      if (blockerValue > 0) {
        continue;
      }
      if (ref < 0) {
        if (blockerValue < 0) {
          consistent = conflict(blocker, Trail.binaryReason(falsified));
          break;
        }
        trail.assign(blocker, Trail.binaryReason(falsified), level);
        continue;
      }
      work += 2;
      int other = words[ref + LITS] ^ words[ref + LITS + 1] ^ falsified;
      int otherValue = values[other];
      if (otherValue > 0) {
        pool[to - 2] = other;
        continue;
      }
      int found = findWatch(words, values, ref);
      if (found != 0) {
        int replacement = words[found];
        words[ref + LITS] = other;
        words[ref + LITS + 1] = replacement;
        words[found] = falsified;
        watches.add(replacement, other, ref);
        pool = watches.pool;
        to -= 2;
        work++;
      } else if (otherValue == 0) {
        trail.assign(other, ref, level == trail.level ? level : highestLevel(ref, other));
      } else {
        consistent = conflict(other, ref);
        break;
      }
    }
    if (at < end) {
      System.arraycopy(pool, at, pool, to, end - at);
    }
    watches.setEnd(falsified, to + end - at);
    meter.work += work;
    return consistent;
  }

  /**
   * Returns the index of an unwatched literal that is not false, or 0. The search goes on where the
   * last one ended, which keeps long clauses linear (Gent, 2013).
   */
  private static int findWatch(int[] words, byte[] values, int ref) {
    int lits = ref + LITS;
    int size = words[ref + ClauseArena.SIZE];
    int saved = words[ref + ClauseArena.SEARCH];
    int index = saved;
    // Not a counted loop: the compiler's set-up for one costs more than these few turns.
    do {
      if (values[words[lits + index]] >= 0) {
        words[ref + ClauseArena.SEARCH] = index;
        return lits + index;
      }
      index = index + 1 == size ? 2 : index + 1;
    } while (index != saved);
    return 0;
  }

  private int highestLevel(int ref, int except) {
    int level = 0;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int lit = arena.lit(ref, i);
      level = lit == except ? level : Math.max(level, trail.level(lit));
    }
    return level;
  }

  /** Makes a false clause the last conflict, and returns false. */
  public boolean conflict(int lit, int reason) {
    conflictLit = lit;
    conflictReason = reason;
    return false;
  }
}
