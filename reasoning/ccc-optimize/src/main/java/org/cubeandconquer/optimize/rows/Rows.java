package org.cubeandconquer.optimize.rows;

import java.util.Arrays;
import org.cubeandconquer.optimize.shared.IntList;

/**
 * Immutable inequalities. In each row, the weights of the true literals must reach its degree; a
 * clause has weights of 1 and a degree of 1. Variables count from 0, and a {@code lit} is twice its
 * variable, plus 1 if it is negated.
 *
 * <p>The terms of row r are the entries from {@code starts[r]} to below {@code starts[r + 1]},
 * heaviest first. The uses of a lit are laid out likewise.
 */
public final class Rows {
  public final int variables;
  public final int count;
  public final int[] starts;
  public final int[] lits;
  public final long[] weights;
  public final long[] degrees;

  public final int[] useStarts;
  public final int[] useRows;
  public final long[] useWeights;

  private Rows(Builder builder) {
    variables = builder.variables;
    count = builder.starts.size - 1;
    starts = builder.starts.toArray();
    lits = builder.lits.toArray();
    weights = Arrays.copyOf(builder.weights, lits.length);
    degrees = Arrays.copyOf(builder.degrees, count);
    useStarts = new int[2 * variables + 1];
    useRows = new int[lits.length];
    useWeights = new long[lits.length];
    for (int lit : lits) {
      useStarts[lit]++;
    }
    for (int lit = 1; lit < useStarts.length; lit++) {
      useStarts[lit] += useStarts[lit - 1];
    }
    for (int row = count - 1; row >= 0; row--) {
      for (int at = starts[row]; at < starts[row + 1]; at++) {
        int use = --useStarts[lits[at]];
        useRows[use] = row;
        useWeights[use] = weights[at];
      }
    }
  }

  public int uses(int lit) {
    return useStarts[lit + 1] - useStarts[lit];
  }

  /** Collects rows, term by term. */
  public static final class Builder {
    private final int variables;
    private final IntList starts = new IntList();
    private final IntList lits = new IntList();
    private long[] weights = new long[16];
    private long[] degrees = new long[16];

    public Builder(int variables) {
      this.variables = variables;
      starts.add(0);
    }

    /** Adds a term to the open row. It is no heavier than those before it. */
    public void term(long weight, int lit) {
      weights = with(weights, lits.size, weight);
      lits.add(lit);
    }

    /** Ends the open row, and drops it if it always holds. */
    public void atLeast(long degree) {
      int start = starts.get(starts.size - 1);
      if (degree <= 0) {
        lits.size = start;
        return;
      }
      for (int at = start; at < lits.size; at++) {
        weights[at] = Math.min(weights[at], degree);
      }
      degrees = with(degrees, starts.size - 1, degree);
      starts.add(lits.size);
    }

    public Rows build() {
      return new Rows(this);
    }

    private static long[] with(long[] array, int index, long value) {
      long[] roomy = index < array.length ? array : Arrays.copyOf(array, index + index / 2);
      roomy[index] = value;
      return roomy;
    }
  }
}
