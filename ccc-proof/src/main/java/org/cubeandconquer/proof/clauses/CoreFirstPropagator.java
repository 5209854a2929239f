package org.cubeandconquer.proof.clauses;

import static org.cubeandconquer.proof.clauses.ClauseStore.CORE;
import static org.cubeandconquer.proof.clauses.ClauseStore.DEAD;
import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import org.cubeandconquer.proof.limit.Meter;

/**
 * Core-first unit propagation (Heule, Hunt and Wetzler, 2013): a clause outside the core is used
 * only when the core implies nothing more, so that few further lemmas need a check.
 */
public final class CoreFirstPropagator {
  private static final int FINISHED = -1;

  private final ClauseStore store;
  private final CheckerTrail trail;
  private final CheckerWatches core;
  private final CheckerWatches rest;
  private final Meter meter;
  private int coreHead;
  private int restHead;
  private int restIndex;
  private int conflict;
  private int firstOutsideCore;
  private long work;

  /** Starts with no clause, on a trail that needs no propagation. */
  public CoreFirstPropagator(ClauseStore store, CheckerTrail trail, Meter meter) {
    this.meter = meter;
    this.store = store;
    this.trail = trail;
    core = new CheckerWatches(store, DEAD);
    rest = new CheckerWatches(store, DEAD | CORE);
    core.grow(trail.capacity());
    rest.grow(trail.capacity());
    coreHead = trail.size();
    restHead = trail.size();
  }

  /** Makes room for the vars up to {@code count}. */
  public void allowVariables(int count) {
    if (count >= trail.capacity()) {
      int capacity = count + count / 2 + 1;
      trail.grow(capacity);
      core.grow(capacity);
      rest.grow(capacity);
    }
  }

  /** Returns about how many watches and lits have been visited. */
  public long work() {
    return work;
  }

  /**
   * Watches a clause. Its lits that are not false go first, or else those that became false last,
   * so the watches stay right when the trail is cut back.
   */
  public void attach(int ref) {
    int[] page = store.page(ref);
    int first = ClauseStore.offset(ref) + ClauseStore.LITS;
    int end = first + store.size(ref);
    for (int watch = first; watch < first + 2 && watch < end; watch++) {
      for (int at = watch + 1; at < end && trail.isFalse(page[watch]); at++) {
        int lit = page[at];
        if (!trail.isFalse(lit) || trail.position(lit) > trail.position(page[watch])) {
          page[at] = page[watch];
          page[watch] = lit;
        }
      }
    }
    watch(rest, ref);
  }

  /** Moves an attached clause that is not in the core into it. */
  public void promote(int ref) {
    store.set(ref, CORE);
    watch(core, ref);
  }

  /** Returns the position of the true lit whose reason a clause is, or -1. */
  public int impliedAt(int ref) {
    for (int i = 0; i < Math.min(2, store.size(ref)); i++) {
      int lit = store.lit(ref, i);
      if (trail.isTrue(lit) && trail.reason(lit) == ref) {
        return trail.position(lit);
      }
    }
    return -1;
  }

  /** Returns a position below which the last propagation used the core alone. */
  public int firstOutsideCore() {
    return firstOutsideCore;
  }

  /** Cuts the trail back to a size at which it needed no propagation. */
  public void backtrack(int size) {
    trail.shrink(size);
    coreHead = size;
    restHead = size;
    restIndex = 0;
  }

  /** Assigns all that the trail implies. Returns a clause that is false, or none. */
  public int propagate() {
    conflict = NONE;
    firstOutsideCore = Integer.MAX_VALUE;
    while (conflict == NONE && restHead < trail.size()) {
      if (coreHead < trail.size()) {
        visit(core, trail.get(coreHead++) ^ 1, 0, false);
      } else {
        firstOutsideCore = Math.min(firstOutsideCore, trail.size());
        restIndex = visit(rest, trail.get(restHead) ^ 1, restIndex, true);
        if (restIndex == FINISHED) {
          restHead++;
          restIndex = 0;
        }
      }
    }
    return conflict;
  }

  private void watch(CheckerWatches watches, int ref) {
    if (store.size(ref) > 1) {
      int tagged = store.size(ref) == 2 ? ~ref : ref;
      watches.add(store.lit(ref, 0), store.lit(ref, 1), tagged);
      watches.add(store.lit(ref, 1), store.lit(ref, 0), tagged);
    }
  }

  /**
   * Visits the watches of a false lit from an index on, up to a conflict or, if {@code once}, one
   * assignment. Returns the index to go on from. This loop trades clarity for speed.
   */
  private int visit(CheckerWatches watches, int falsified, int from, boolean once) {
    long before = work;
    byte[] values = trail.values;
    int[] list = watches.lists[falsified];
    int end = watches.sizes[falsified];
    int next = from;
    int resume = FINISHED;
    while (next < end) {
      int other = list[next];
      if (values[other] > 0) {
        next += 2;
        continue;
      }
      int tagged = list[next + 1];
      int ref = Math.max(tagged, ~tagged);
      boolean leaves = store.is(ref, watches.stale);
      if (!leaves && tagged > 0) {
        int[] page = store.page(ref);
        int header = ClauseStore.offset(ref);
        int first = header + ClauseStore.LITS;
        other = page[first] ^ page[first + 1] ^ falsified;
        int at = values[other] > 0 ? first : findNotFalse(page, header, values);
        if (at >= 0) {
          int found = at == first ? other : page[at];
          if (values[found] > 0) {
            list[next] = found;
            next += 2;
            continue;
          }
          page[first] = other;
          page[first + 1] = found;
          page[at] = falsified;
          watches.add(found, other, ref);
          leaves = true;
        }
      }
      if (leaves) {
        end -= 2;
        list[next] = list[end];
        list[next + 1] = list[end + 1];
      } else if (values[other] < 0) {
        conflict = ref;
        break;
      } else {
        trail.assign(other, ref);
        next += 2;
        if (once) {
          resume = next;
          break;
        }
      }
    }
    work += 1 + (next - from + watches.sizes[falsified] - end) / 2;
    watches.sizes[falsified] = end;
    meter.spend(work - before);
    return resume;
  }

  /** Returns where an unwatched lit is not false, or -1. It starts where it last found one. */
  private int findNotFalse(int[] page, int header, byte[] values) {
    int first = header + ClauseStore.LITS;
    int middle = first + page[header + ClauseStore.SEARCH];
    int end = first + page[header + ClauseStore.SIZE];
    int at = middle;
    while (at < end && values[page[at]] < 0) {
      at++;
    }
    work += at - middle;
    if (at == end) {
      at = first + 2;
      while (at < middle && values[page[at]] < 0) {
        at++;
      }
      work += at - first - 2;
      if (at == middle) {
        return -1;
      }
    }
    page[header + ClauseStore.SEARCH] = at - first;
    return at;
  }
}
