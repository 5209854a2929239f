package org.cubeandconquer.proof.verify;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.cubeandconquer.proof.limit.Meter;

/** For each lit of some vars, the pool's clauses that have it. Stale refs go when they are met. */
final class PoolOccurrences {
  private static final int[] EMPTY = {};

  private final ClausePool pool;
  private final IntPredicate indexed;
  private final Meter meter;
  private int[][] lists = {};
  private int[] sizes = {};

  PoolOccurrences(ClausePool pool, IntPredicate indexed, Meter meter) {
    this.meter = meter;
    this.pool = pool;
    this.indexed = indexed;
    for (int ref = 1; ref < pool.end(); ref++) {
      add(ref);
    }
  }

  void add(int ref) {
    meter.spend(1 + pool.lits[ref].length);
    for (int lit : pool.lits[ref]) {
      if (indexed.test(lit >> 1)) {
        allow(lit);
        if (sizes[lit] == lists[lit].length) {
          purge(lit);
          lists[lit] = Arrays.copyOf(lists[lit], 2 * sizes[lit] + 2);
        }
        lists[lit][sizes[lit]++] = ref;
      }
    }
  }

  int[] of(int lit) {
    allow(lit);
    purge(lit);
    return Arrays.copyOf(lists[lit], sizes[lit]);
  }

  private void allow(int lit) {
    int old = lists.length;
    if (lit >= old) {
      lists = Arrays.copyOf(lists, 2 * lit);
      sizes = Arrays.copyOf(sizes, 2 * lit);
      Arrays.fill(lists, old, lists.length, EMPTY);
    }
  }

  private void purge(int lit) {
    int[] list = lists[lit];
    Arrays.sort(list, 0, sizes[lit]);
    int kept = 0;
    for (int i = 0; i < sizes[lit]; i++) {
      if ((kept == 0 || list[kept - 1] != list[i]) && has(list[i], lit)) {
        list[kept++] = list[i];
      }
    }
    sizes[lit] = kept;
  }

  private boolean has(int ref, int lit) {
    meter.spend(1 + pool.lits[ref].length);
    for (int own : pool.lits[ref]) {
      if (own == lit) {
        return true;
      }
    }
    return false;
  }
}
