package org.cubeandconquer.optimize.rows;

/**
 * A partial assignment, and what the rows imply under it. A row's slack is by how much its literals
 * that are not false exceed its degree. A literal that weighs more than that must be true.
 */
public final class Propagator {
  private final Rows rows;
  private final long[] slack;

  /** For each lit: 1 if it is true, -1 if it is false, and 0 if it is free. */
  public final byte[] values;

  /** The true lits, in order. */
  public final int[] trail;

  public int size;
  public long work;

  /** The lits before this place on the trail have been taken out of the slacks. */
  private int head;

  public Propagator(Rows rows) {
    this.rows = rows;
    slack = new long[rows.count];
    values = new byte[2 * rows.variables];
    trail = new int[rows.variables];
    for (int row = 0; row < rows.count; row++) {
      slack[row] = -rows.degrees[row];
      for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        slack[row] += rows.weights[at];
      }
    }
  }

  /** Sets what the rows imply by themselves, and returns false if they conflict. */
  public boolean start() {
    for (int row = 0; row < rows.count; row++) {
      if (!visit(row)) {
        return false;
      }
    }
    return propagate();
  }

  /** Makes a lit true, with all that follows. After false, for a conflict, it must be undone. */
  public boolean assume(int lit) {
    if (values[lit] == 0) {
      set(lit);
    }
    return values[lit] > 0 && propagate();
  }

  /** Makes a free lit true, and leaves what follows to {@link #propagate}. */
  public void set(int lit) {
    values[lit] = 1;
    values[lit ^ 1] = -1;
    trail[size++] = lit;
  }

  /** Returns false at a conflict. */
  public boolean propagate() {
    boolean consistent = true;
    while (consistent && head < size) {
      int falsified = trail[head++] ^ 1;
      work += 2 + rows.uses(falsified);
      for (int use = rows.useStarts[falsified]; use < rows.useStarts[falsified + 1]; use++) {
        slack[rows.useRows[use]] -= rows.useWeights[use];
        consistent &= visit(rows.useRows[use]);
      }
    }
    return consistent;
  }

  /** Frees all but the first lits of the trail. */
  public void undo(int kept) {
    while (size > kept) {
      int lit = trail[--size];
      values[lit] = 0;
      values[lit ^ 1] = 0;
      if (size < head) {
        for (int use = rows.useStarts[lit ^ 1]; use < rows.useStarts[(lit ^ 1) + 1]; use++) {
          slack[rows.useRows[use]] += rows.useWeights[use];
        }
      }
    }
    head = Math.min(head, size);
  }

  private boolean visit(int row) {
    long room = slack[row];
    if (room < 0) {
      return false;
    }
    for (int at = rows.starts[row]; at < rows.starts[row + 1] && rows.weights[at] > room; at++) {
      work++;
      if (values[rows.lits[at]] == 0) {
        set(rows.lits[at]);
      }
    }
    return true;
  }
}
