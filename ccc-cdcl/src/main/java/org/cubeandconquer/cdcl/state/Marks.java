package org.cubeandconquer.cdcl.state;

import java.util.Arrays;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Renumbering;

/** One scratch mark for each literal. Whoever sets a mark resets it. */
public final class Marks implements PerVariable {
  private boolean[] marks = new boolean[0];

  public boolean has(int lit) {
    return marks[lit];
  }

  /** Returns whether all the literals in a range of an array are marked. */
  public boolean hasAll(int[] lits, int from, int to) {
    int at = from;
    while (at < to && marks[lits[at]]) {
      at++;
    }
    return at == to;
  }

  public void set(int lit, boolean mark) {
    marks[lit] = mark;
  }

  public void set(IntList lits, boolean mark) {
    for (int i = 0; i < lits.size; i++) {
      marks[lits.get(i)] = mark;
    }
  }

  /**
   * Removes from a clause its repeats and the literals that are false at the root. Returns false,
   * leaving the list in no useful state, if it is a tautology or true at the root.
   */
  public boolean normalize(IntList lits, Trail trail) {
    int size = lits.size;
    boolean needed = true;
    lits.clear();
    for (int i = 0; needed && i < size; i++) {
      int lit = lits.get(i);
      int value = trail.rootValue(lit);
      needed = value <= 0 && !marks[lit ^ 1];
      if (value == 0 && !marks[lit]) {
        marks[lit] = true;
        lits.add(lit);
      }
    }
    set(lits, false);
    return needed;
  }

  @Override
  public void grow(int capacity) {
    marks = Arrays.copyOf(marks, 2 * capacity);
  }

  @Override
  public void renumber(Renumbering renumbering) {}
}
