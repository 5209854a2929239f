package org.cubeandconquer.count.solve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Clauses that nobody changes. Each is sorted, and names no variable twice.
 *
 * @param variables their number, with those that are in no clause
 */
public record Cnf(int variables, List<int[]> clauses) {
  /** Sorts some literals and drops repeats. Returns null if they are a tautology. */
  public static int @Nullable [] tidy(int[] lits) {
    Arrays.sort(lits);
    int size = 0;
    for (int lit : lits) {
      if (size > 0 && lits[size - 1] == (lit ^ 1)) {
        return null;
      } else if (size == 0 || lits[size - 1] != lit) {
        lits[size++] = lit;
      }
    }
    return size == lits.length ? lits : Arrays.copyOf(lits, size);
  }

  /** Returns the same variables with other clauses. */
  public Cnf with(List<int[]> others) {
    return new Cnf(variables, others);
  }

  /** Returns the number of literals in all clauses together. */
  public long literals() {
    long literals = 0;
    for (int[] clause : clauses) {
      literals += clause.length;
    }
    return literals;
  }

  /** Returns, for each literal, the numbers of the clauses that have it. */
  public int[][] occurrences() {
    int[] counts = new int[2 * variables];
    for (int[] clause : clauses) {
      for (int lit : clause) {
        counts[lit]++;
      }
    }
    int[][] lists = new int[2 * variables][];
    for (int lit = 0; lit < lists.length; lit++) {
      lists[lit] = new int[counts[lit]];
    }
    for (int index = clauses.size() - 1; index >= 0; index--) {
      for (int lit : clauses.get(index)) {
        lists[lit][--counts[lit]] = index;
      }
    }
    return lists;
  }
}
