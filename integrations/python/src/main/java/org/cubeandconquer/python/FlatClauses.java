package org.cubeandconquer.python;

import java.util.Arrays;
import org.cubeandconquer.api.Formula;

/** Reads clauses that cross in one array, each followed by 0. */
final class FlatClauses {
  private FlatClauses() {}

  static Formula.Builder read(int[] flat) {
    Formula.Builder builder = Formula.builder();
    for (int start = 0, end = 0; end < flat.length; end++) {
      if (flat[end] == 0) {
        builder.add(Arrays.copyOfRange(flat, start, end));
        start = end + 1;
      }
    }
    return builder;
  }

  /** Takes the number of clauses too, by which it tells a 0 inside one from the end of one. */
  static Formula read(int[] flat, int clauses, int variables) {
    Formula formula = read(flat).declareVariables(variables).build();
    if (formula.clauses() != clauses) {
      throw new IllegalArgumentException("0 is no literal: leave it out at the end of a clause");
    }
    return formula;
  }
}
