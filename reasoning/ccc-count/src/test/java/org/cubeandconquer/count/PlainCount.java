package org.cubeandconquer.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;

/** Counts by plain backtracking, with no components, no cache and no learning. */
final class PlainCount {
  private PlainCount() {}

  static long of(Formula formula, BitSet counted, Cube assumptions) {
    List<int[]> clauses = new ArrayList<>();
    IntStream.range(0, formula.clauses()).mapToObj(formula::clause).forEach(clauses::add);
    IntStream.of(assumptions.toArray()).forEach(literal -> clauses.add(new int[] {literal}));
    return count(clauses, counted, counted.cardinality());
  }

  private static long count(List<int[]> clauses, BitSet counted, int free) {
    int choice = 0;
    int bestRank = Integer.MAX_VALUE;
    for (int[] clause : clauses) {
      if (clause.length == 0) {
        return 0;
      }
      for (int literal : clause) {
        // Units first, then counted variables, then the others; short clauses first within each.
        int rank = clause.length + (clause.length == 1 || counted.get(Math.abs(literal)) ? 0 : 99);
        if (rank < bestRank) {
          bestRank = rank;
          choice = literal;
        }
      }
    }
    if (choice == 0) {
      return 1L << free;
    }
    boolean counts = counted.get(Math.abs(choice));
    int left = counts ? free - 1 : free;
    long first = count(given(choice, clauses), counted, left);
    return !counts && first > 0 ? first : first + count(given(-choice, clauses), counted, left);
  }

  private static List<int[]> given(int literal, List<int[]> clauses) {
    List<int[]> rest = new ArrayList<>();
    for (int[] clause : clauses) {
      if (has(clause, -literal) && !has(clause, literal)) {
        rest.add(IntStream.of(clause).filter(other -> other != -literal).toArray());
      } else if (!has(clause, literal)) {
        rest.add(clause);
      }
    }
    return rest;
  }

  private static boolean has(int[] clause, int literal) {
    for (int own : clause) {
      if (own == literal) {
        return true;
      }
    }
    return false;
  }
}
