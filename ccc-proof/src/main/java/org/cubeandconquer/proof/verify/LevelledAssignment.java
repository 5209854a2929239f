package org.cubeandconquer.proof.verify;

import static org.cubeandconquer.proof.verify.ClausePool.NONE;

import java.util.Arrays;
import org.cubeandconquer.proof.limit.Meter;

/**
 * Unit propagation under levels of assumptions. Each true lit is assumed, or implied by the pool's
 * clauses and the assumptions of its own level and those below. That holds whatever the watches do:
 * a wrong watch could only miss a conflict.
 */
final class LevelledAssignment {
  private static final int[] EMPTY = {};

  /** Up to this size, a clause is searched from its start, which spares a memory access. */
  private static final int LONG = 256;

  /** By lit: 1 if true, -1 if false, or 0. */
  byte[] values = {};

  /** The true lits, in order. */
  int[] trail = {};

  int size;
  int level;

  /** By var: the clause that implied it, or none for an assumption. */
  int[] reasons = {};

  /** By var. */
  int[] levels = {};

  /** A clause that is false on the current level, or none. */
  int conflict = NONE;

  /** What the engine is told. It leaves out the lits that are scanned, as a solver's count does. */
  long work;

  private final ClausePool pool;
  private final Meter meter;

  /** By level: the size of the trail at its end. */
  private int[] ends = {};

  /** By lit: pairs of a blocking lit and a ref, which is complemented if the clause is binary. */
  private int[][] watches = {};

  private int[] watchSizes = {};
  private int propagated;

  LevelledAssignment(ClausePool pool, Meter meter) {
    this.meter = meter;
    this.pool = pool;
  }

  /** Makes room for the vars up to {@code count}. */
  void allowVariables(int count) {
    if (count >= trail.length) {
      int old = values.length;
      int capacity = count + count / 2 + 2;
      values = Arrays.copyOf(values, 2 * capacity);
      trail = Arrays.copyOf(trail, capacity);
      reasons = Arrays.copyOf(reasons, capacity);
      levels = Arrays.copyOf(levels, capacity);
      ends = Arrays.copyOf(ends, capacity + 1);
      watches = Arrays.copyOf(watches, 2 * capacity);
      watchSizes = Arrays.copyOf(watchSizes, 2 * capacity);
      Arrays.fill(watches, old, watches.length, EMPTY);
    }
  }

  void openLevel() {
    ends[level++] = size;
  }

  /** Makes an unassigned lit true. */
  void assign(int lit, int reason) {
    values[lit] = 1;
    values[lit ^ 1] = -1;
    reasons[lit >> 1] = reason;
    levels[lit >> 1] = level;
    trail[size++] = lit;
  }

  void backtrack(int target) {
    if (target < level) {
      int kept = ends[target];
      for (int position = kept; position < size; position++) {
        values[trail[position]] = 0;
        values[trail[position] ^ 1] = 0;
      }
      size = kept;
      propagated = Math.min(propagated, kept);
      level = target;
      conflict = NONE;
    }
  }

  /** Takes what one clause implies, if it is unit or false. */
  void apply(int ref) {
    meter.spend(1 + pool.lits[ref].length);
    int open = 0;
    for (int lit : pool.lits[ref]) {
      if (values[lit] >= 0) {
        if (open != 0) {
          return;
        }
        open = lit;
      }
    }
    work += 4;
    if (open == 0) {
      conflict = ref;
    } else if (values[open] == 0) {
      assign(open, ref);
    }
  }

  /** Watches a clause. If it is unit or false, the levels above the one where it became so go. */
  void attach(int ref) {
    int[] lits = pool.lits[ref];
    if (lits.length < 2) {
      backtrack(0);
      apply(ref);
      return;
    }
    int first = moveLatestTo(0, lits);
    int second = moveLatestTo(1, lits);
    int tagged = lits.length == 2 ? ~ref : ref;
    watch(lits[0], lits[1], tagged);
    watch(lits[1], lits[0], tagged);
    if (values[lits[1]] < 0 && (values[lits[0]] <= 0 || levels[lits[0] >> 1] > second)) {
      backtrack(first == second && second > 0 ? second - 1 : second);
      apply(ref);
    }
  }

  /** Stops watching a clause of two or more lits, and undoes what rests on it above the root. */
  void detach(int ref) {
    int[] lits = pool.lits[ref];
    if (conflict == ref && level > 0) {
      backtrack(level - 1);
    }
    for (int i = 0; i < 2; i++) {
      int var = lits[i] >> 1;
      if (values[lits[i]] > 0 && reasons[var] == ref && levels[var] > 0) {
        backtrack(levels[var] - 1);
      }
      unwatch(lits[i], lits.length == 2 ? ~ref : ref);
    }
  }

  /** Assigns all that is implied, and returns false at a conflict. */
  boolean propagate() {
    while (conflict == NONE && propagated < size) {
      visit(trail[propagated++] ^ 1);
    }
    return conflict == NONE;
  }

  /**
   * Brings a lit that is not false to a place, or else the last to become so. Returns its level.
   */
  private int moveLatestTo(int place, int[] lits) {
    int best = place;
    int latest = -1;
    for (int i = lits.length - 1; i >= place && latest < Integer.MAX_VALUE; i--) {
      int from = values[lits[i]] < 0 ? levels[lits[i] >> 1] : Integer.MAX_VALUE;
      if (from > latest) {
        latest = from;
        best = i;
      }
    }
    int lit = lits[best];
    lits[best] = lits[place];
    lits[place] = lit;
    return latest;
  }

  private void watch(int lit, int blocker, int tagged) {
    int at = watchSizes[lit];
    if (at == watches[lit].length) {
      watches[lit] = Arrays.copyOf(watches[lit], 2 * at + 4);
    }
    watches[lit][at] = blocker;
    watches[lit][at + 1] = tagged;
    watchSizes[lit] = at + 2;
  }

  private void unwatch(int lit, int tagged) {
    int[] list = watches[lit];
    int last = watchSizes[lit] - 2;
    int at = last;
    while (list[at + 1] != tagged) {
      at -= 2;
    }
    list[at] = list[last];
    list[at + 1] = list[last + 1];
    watchSizes[lit] = last;
    meter.spend((last - at) / 2);
  }

  /**
   * Returns the place of an unwatched lit that is not false, or the clause's size. It goes round
   * from where it last found one (Gent, 2013), or falsifying a clause would take the square of its
   * size.
   */
  private int resumeSearch(int ref) {
    int[] lits = pool.lits[ref];
    int unwatched = lits.length - 2;
    for (int tried = 0; tried < unwatched; tried++) {
      int place = (pool.searched[ref] + tried) % unwatched;
      if (values[lits[2 + place]] >= 0) {
        pool.searched[ref] = place;
        meter.spend(tried);
        return 2 + place;
      }
    }
    meter.spend(unwatched);
    return lits.length;
  }

  private void visit(int falsified) {
    byte[] value = values;
    int[][] clauses = pool.lits;
    int[] list = watches[falsified];
    int end = watchSizes[falsified];
    work += 4 + end / 2;
    long visits = 1L + end / 2;
    for (int at = 0; at < end; at += 2) {
      int other = list[at];
      if (value[other] > 0) {
        continue;
      }
      int ref = list[at + 1];
      if (ref > 0) {
        int[] lits = clauses[ref];
        other = lits[0] ^ lits[1] ^ falsified;
        if (value[other] > 0) {
          list[at] = other;
          continue;
        }
        int start = lits.length > LONG ? resumeSearch(ref) : 2;
        int found = start;
        while (found < lits.length && value[lits[found]] < 0) {
          found++;
        }
        visits += 1 + found - start;
        if (found < lits.length) {
          int next = lits[found];
          if (value[next] > 0) {
            list[at] = next;
            continue;
          }
          lits[0] = other;
          lits[1] = next;
          lits[found] = falsified;
          watch(next, other, ref);
          end -= 2;
          list[at] = list[end];
          list[at + 1] = list[end + 1];
          at -= 2;
          continue;
        }
      }
      if (value[other] < 0) {
        conflict = Math.max(ref, ~ref);
        break;
      }
      assign(other, Math.max(ref, ~ref));
    }
    watchSizes[falsified] = end;
    meter.spend(visits);
  }
}
