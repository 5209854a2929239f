package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/** The decision levels of the clause that is being learned, and the glue of any clause. */
final class Levels {
  private final Trail trail;
  private final IntList present = new IntList();
  private int[] counts = new int[0];
  private int[] earliest = new int[0];
  private long[] stamps = new long[0];
  private long stamp;

  Levels(Trail trail) {
    this.trail = trail;
  }

  /** Starts a clause at the current level. */
  void clear() {
    while (!present.isEmpty()) {
      counts[present.pop()] = 0;
    }
    if (trail.level >= counts.length) {
      counts = new int[2 * trail.level];
      earliest = new int[counts.length];
      stamps = new long[counts.length];
    }
  }

  void add(int level, int position) {
    if (counts[level]++ == 0) {
      present.add(level);
      earliest[level] = position;
    } else {
      earliest[level] = Math.min(earliest[level], position);
    }
  }

  /** Returns whether the clause has a literal of this level that is before a trail position. */
  boolean hasBefore(int level, int position) {
    return counts[level] > 0 && earliest[level] < position;
  }

  /**
   * Returns the number of levels above {@code floor} among a new clause's literals but the first.
   */
  int span(IntList clause, int floor) {
    stamp++;
    int span = 0;
    for (int i = 1; i < clause.size; i++) {
      span += countOnce(clause.get(i), floor);
    }
    return span;
  }

  /** Returns the number of levels above {@code floor} in a stored clause. */
  int span(ClauseArena arena, int ref, int floor) {
    stamp++;
    int span = 0;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      span += countOnce(arena.lit(ref, i), floor);
    }
    return span;
  }

  private int countOnce(int lit, int floor) {
    int level = trail.level(lit);
    int count = stamps[level] != stamp && level > floor ? 1 : 0;
    stamps[level] = stamp;
    return count;
  }
}
