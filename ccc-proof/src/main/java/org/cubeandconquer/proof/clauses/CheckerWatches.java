package org.cubeandconquer.proof.clauses;

import java.util.Arrays;

/**
 * For each lit, the clauses that watch it, as pairs of a blocking lit and a ref. A clause leaves by
 * getting a flag: its pairs go when propagation meets them, or when their list is full. The ref of
 * a binary clause is complemented, and its blocking lit is its other lit.
 */
final class CheckerWatches {
  private static final int[] EMPTY = {};

  /** The flags of a clause that no longer belongs here. */
  final int stale;

  int[][] lists = {};
  int[] sizes = {};
  private final ClauseStore store;

  CheckerWatches(ClauseStore store, int stale) {
    this.store = store;
    this.stale = stale;
  }

  void add(int lit, int blocker, int ref) {
    if (sizes[lit] == lists[lit].length) {
      makeRoom(lit);
    }
    int[] list = lists[lit];
    int size = sizes[lit];
    list[size] = blocker;
    list[size + 1] = ref;
    sizes[lit] = size + 2;
  }

  void grow(int capacity) {
    int old = lists.length;
    lists = Arrays.copyOf(lists, 2 * capacity);
    sizes = Arrays.copyOf(sizes, 2 * capacity);
    Arrays.fill(lists, old, lists.length, EMPTY);
  }

  private void makeRoom(int lit) {
    int[] list = lists[lit];
    int kept = 0;
    for (int i = 0; i < list.length; i += 2) {
      if (!store.is(Math.max(list[i + 1], ~list[i + 1]), stale)) {
        list[kept++] = list[i];
        list[kept++] = list[i + 1];
      }
    }
    sizes[lit] = kept;
    if (2L * kept >= list.length) {
      lists[lit] = Arrays.copyOf(list, 2 * kept + 4);
    }
  }
}
