package org.cubeandconquer.proof.clauses;

import java.util.Arrays;

/** The true lits, in the order of their assignment, each with the clause that implied it. */
public final class CheckerTrail {
  /** By lit: 1 if true, -1 if false, or 0. */
  byte[] values = new byte[2];

  private int[] lits = new int[1];
  private int[] reasons = new int[1];
  private int[] positions = new int[1];
  private int size;

  /** Returns an equal trail that changes apart from this one. */
  public CheckerTrail copy() {
    CheckerTrail copy = new CheckerTrail();
    copy.values = values.clone();
    copy.lits = lits.clone();
    copy.reasons = reasons.clone();
    copy.positions = positions.clone();
    copy.size = size;
    return copy;
  }

  /** Returns a bound on the vars. */
  public int capacity() {
    return lits.length;
  }

  /** Returns the number of true lits. */
  public int size() {
    return size;
  }

  /** Returns the lit at a position. */
  public int get(int position) {
    return lits[position];
  }

  /** Returns whether a lit is true. */
  public boolean isTrue(int lit) {
    return values[lit] > 0;
  }

  /** Returns whether a lit is false. */
  public boolean isFalse(int lit) {
    return values[lit] < 0;
  }

  /** Returns the position at which an assigned lit got its value. */
  public int position(int lit) {
    return positions[lit >> 1];
  }

  /** Returns the clause that gave an assigned lit its value, or none for an assumption. */
  public int reason(int lit) {
    return reasons[lit >> 1];
  }

  /** Makes an unassigned lit true. */
  public void assign(int lit, int reason) {
    values[lit] = 1;
    values[lit ^ 1] = -1;
    reasons[lit >> 1] = reason;
    positions[lit >> 1] = size;
    lits[size++] = lit;
  }

  void shrink(int newSize) {
    for (int position = newSize; position < size; position++) {
      values[lits[position]] = 0;
      values[lits[position] ^ 1] = 0;
    }
    size = newSize;
  }

  void grow(int capacity) {
    values = Arrays.copyOf(values, 2 * capacity);
    lits = Arrays.copyOf(lits, capacity);
    reasons = Arrays.copyOf(reasons, capacity);
    positions = Arrays.copyOf(positions, capacity);
  }
}
