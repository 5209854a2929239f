package org.cubeandconquer.proof.clauses;

import java.util.Arrays;

/** For each lit, the clauses that were added here, contain it and are not dead. */
public final class CoreOccurrences {
  private final ClauseStore store;
  private final int[][] lists;
  private final int[] sizes;

  /** Starts with no clause, for the vars below {@code capacity}. */
  public CoreOccurrences(ClauseStore store, int capacity) {
    this.store = store;
    lists = new int[2 * capacity][];
    sizes = new int[2 * capacity];
    Arrays.fill(lists, new int[0]);
  }

  /** Adds a clause. */
  public void add(int ref) {
    for (int i = 0; i < store.size(ref); i++) {
      int lit = store.lit(ref, i);
      if (sizes[lit] == lists[lit].length) {
        lists[lit] = Arrays.copyOf(lists[lit], sizes[lit] + sizes[lit] / 2 + 2);
      }
      lists[lit][sizes[lit]++] = ref;
    }
  }

  /** Returns the clauses that contain a lit, oldest first. */
  public int[] of(int lit) {
    int[] list = lists[lit];
    int kept = 0;
    for (int i = 0; i < sizes[lit]; i++) {
      if (!store.is(list[i], ClauseStore.DEAD)) {
        list[kept++] = list[i];
      }
    }
    sizes[lit] = kept;
    Arrays.sort(list, 0, kept);
    return Arrays.copyOf(list, kept);
  }
}
