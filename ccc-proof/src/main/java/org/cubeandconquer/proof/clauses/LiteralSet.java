package org.cubeandconquer.proof.clauses;

import java.util.Arrays;

/** A clause under construction: its lits without repeats, in the order of their arrival. */
public final class LiteralSet {
  private boolean[] members = new boolean[64];
  private int[] lits = new int[16];
  private int size;
  private boolean tautology;

  /** Empties the set. */
  public void clear() {
    while (size > 0) {
      members[lits[--size]] = false;
    }
    tautology = false;
  }

  /** Adds a lit, unless it is there. */
  public void add(int lit) {
    if (lit >= members.length) {
      members = Arrays.copyOf(members, 2 * lit);
    }
    if (!members[lit]) {
      members[lit] = true;
      tautology |= members[lit ^ 1];
      if (size == lits.length) {
        lits = Arrays.copyOf(lits, 2 * size);
      }
      lits[size++] = lit;
    }
  }

  /** Returns whether a lit is there. */
  public boolean contains(int lit) {
    return lit < members.length && members[lit];
  }

  /** Returns whether some lit is there with its negation. */
  public boolean isTautology() {
    return tautology;
  }

  /** Returns the number of lits. */
  public int size() {
    return size;
  }

  /** Returns a lit. */
  public int get(int index) {
    return lits[index];
  }
}
