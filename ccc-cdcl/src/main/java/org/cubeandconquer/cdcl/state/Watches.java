package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * One list of pairs for each literal, all in one array, so that no store marks a card for the
 * garbage collector. A watch is a blocking literal and a ref, or the other literal of a binary
 * clause and {@link #BINARY}. While the clauses are detached, the same lists may hold occurrences.
 */
public final class Watches implements PerVariable {
  /** The ref of a binary clause, which lives in its two watches alone. */
  public static final int BINARY = -1;

  private static final int START = 0;
  private static final int END = 1;
  private static final int LIMIT = 2;
  private static final int STRIDE = 3;

  /** Adding to any list may move that list, and may replace this array. */
  public int[] pool = new int[64];

  private int[] heads = new int[0];
  private int used;

  public int start(int lit) {
    return heads[STRIDE * lit + START];
  }

  public int end(int lit) {
    return heads[STRIDE * lit + END];
  }

  /** Cuts a list off at an index of the pool. */
  public void setEnd(int lit, int end) {
    heads[STRIDE * lit + END] = end;
  }

  /** Returns the number of pairs in a list. */
  public int size(int lit) {
    return (end(lit) - start(lit)) >> 1;
  }

  public void add(int lit, int blocker, int ref) {
    int head = STRIDE * lit;
    int end = heads[head + END];
    if (end == heads[head + LIMIT]) {
      end = relocate(head);
    }
    pool[end] = blocker;
    pool[end + 1] = ref;
    heads[head + END] = end + 2;
  }

  /** Removes a clause from a list that holds it. */
  public void remove(int lit, int ref) {
    int at = start(lit);
    while (pool[at + 1] != ref) {
      at += 2;
    }
    int end = end(lit) - 2;
    assert at <= end : "the list does not hold the clause";
    System.arraycopy(pool, at + 2, pool, at, end - at);
    setEnd(lit, end);
  }

  /** Removes from every list the clauses at {@code first} and after it. */
  void removeFrom(int first, int literals) {
    for (int lit = 0; lit < literals; lit++) {
      int to = start(lit);
      for (int at = to, end = end(lit); at < end; at += 2) {
        int ref = pool[at + 1];
        pool[to] = pool[at];
        pool[to + 1] = ref;
        to += ref < first ? 2 : 0;
      }
      setEnd(lit, to);
    }
  }

  /** Empties every list. Calls of {@link #expect}, and then one of {@link #layOut}, may follow. */
  @Override
  public void clear() {
    Arrays.fill(heads, 0);
    used = 0;
  }

  /** Gives back the pool. The lists must be empty. */
  void release() {
    pool = new int[64];
  }

  /** Announces one pair for a list. */
  public void expect(int lit) {
    heads[STRIDE * lit + LIMIT] += 2;
  }

  /** Places the lists in order, each with room for what was announced and a little more. */
  public void layOut() {
    long total = 0;
    for (int head = 0; head < heads.length; head += STRIDE) {
      int expected = heads[head + LIMIT];
      heads[head + START] = (int) total;
      heads[head + END] = (int) total;
      total += expected == 0 ? 0 : expected + 2 + (expected >> 3 << 1);
      heads[head + LIMIT] = (int) total;
    }
    if (total > pool.length) {
      pool = IntList.enlarged(new int[0], total + total / 2);
    }
    used = (int) total;
  }

  @Override
  public void grow(int capacity) {
    heads = Arrays.copyOf(heads, 2 * STRIDE * capacity);
  }

  /** Moves a full list to the free end of the pool. The next layout reclaims its old place. */
  private int relocate(int head) {
    assert heads[head + END] == heads[head + LIMIT];
    int length = heads[head + END] - heads[head + START];
    int room = length + 4 + (length >> 2 << 1);
    if (room > pool.length - used) {
      pool = IntList.enlarged(pool, (long) used + room);
    }
    System.arraycopy(pool, heads[head + START], pool, used, length);
    heads[head + START] = used;
    heads[head + LIMIT] = used + room;
    used += room;
    return heads[head + START] + length;
  }
}
