package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;

/** One scratch mark for each literal. Whoever sets a mark resets it. */
public final class Marks implements PerVariable {
  private boolean[] marks = new boolean[0];

  public boolean has(int lit) {
    return marks[lit];
  }

  /** Returns whether all the literals of a clause are marked. */
  public boolean hasAll(ClauseArena arena, int ref) {
    int size = arena.size(ref);
    int i = 0;
    while (i < size && marks[arena.lit(ref, i)]) {
      i++;
    }
    return i == size;
  }

  public void set(int lit, boolean mark) {
    marks[lit] = mark;
  }

  public void set(IntList lits, boolean mark) {
    for (int i = 0; i < lits.size; i++) {
      marks[lits.get(i)] = mark;
    }
  }

  @Override
  public void grow(int capacity) {
    marks = Arrays.copyOf(marks, 2 * capacity);
  }
}
