package org.cubeandconquer.cdcl.util;

/** A permutation of the variables, and the means to apply it to the arrays that they index. */
public final class Renumbering {
  private final int[] newOf;

  /** Takes each variable's new number. */
  public Renumbering(int[] newOf) {
    this.newOf = newOf;
  }

  public int var(int var) {
    return newOf[var];
  }

  public int lit(int lit) {
    return newOf[lit >> 1] << 1 | (lit & 1);
  }

  /** Renames the literals in a range of an array. */
  public void rename(int[] lits, int from, int to) {
    for (int i = from; i < to; i++) {
      lits[i] = lit(lits[i]);
    }
  }

  /** Returns a permuted copy of an array with {@code stride} elements for each variable. */
  public byte[] moved(byte[] array, int stride) {
    byte[] moved = new byte[array.length];
    for (int var = 0; var < newOf.length; var++) {
      for (int i = 0; i < stride; i++) {
        moved[newOf[var] * stride + i] = array[var * stride + i];
      }
    }
    return moved;
  }

  public int[] moved(int[] array) {
    int[] moved = new int[array.length];
    for (int var = 0; var < newOf.length; var++) {
      moved[newOf[var]] = array[var];
    }
    return moved;
  }

  public double[] moved(double[] array) {
    double[] moved = new double[array.length];
    for (int var = 0; var < newOf.length; var++) {
      moved[newOf[var]] = array[var];
    }
    return moved;
  }
}
