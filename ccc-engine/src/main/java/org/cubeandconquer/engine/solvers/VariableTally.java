package org.cubeandconquer.engine.solvers;

import com.google.common.primitives.Ints;

/** Counts how often each variable occurs in some learned clauses. */
public final class VariableTally {
  private int[] occurrences = new int[0];
  private int most = 1;

  void add(int[] literals, int size) {
    for (int i = 0; i < size; i++) {
      int variable = Math.abs(literals[i]);
      occurrences = Ints.ensureCapacity(occurrences, variable + 1, variable / 2);
      most = Math.max(most, ++occurrences[variable]);
    }
  }

  /** Returns a variable's count as a fraction of the most frequent one's: from 0 to 1. */
  public double relativeCount(int variable) {
    return variable < occurrences.length ? (double) occurrences[variable] / most : 0;
  }
}
