package org.cubeandconquer.structure.clauses;

import java.util.Arrays;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of clauses, found by their lits. Each is sorted, and none repeats a lit or is a
 * tautology. The arrays that it returns must not be changed.
 */
public final class ClauseSet {
  private final int litBound;
  private final Effort effort;
  private final int[] table;
  private int[][] clauses;
  private int count;
  private final int[][] occurrences;

  private ClauseSet(int[][] sorted, int litBound, Effort effort) {
    this.litBound = litBound;
    this.effort = effort;
    table = new int[4 * Integer.highestOneBit(sorted.length + 1)];
    clauses = sorted;
    for (int[] clause : sorted) {
      keepIfNew(clause);
    }
    clauses = Arrays.copyOf(clauses, count);
    occurrences = Lits.occurrences(clauses, litBound, effort);
  }

  /** Returns the clauses of a formula. */
  public static ClauseSet of(Formula formula, Effort effort) {
    int[][] sorted = new int[formula.clauses()][];
    int kept = 0;
    for (int i = 0; i < sorted.length; i++) {
      effort.pass(1 + formula.size(i));
      int[] clause = normalised(formula.clause(i));
      if (clause != null) {
        sorted[kept++] = clause;
      }
    }
    return new ClauseSet(Arrays.copyOf(sorted, kept), 2 * formula.maxUsedVariable() + 2, effort);
  }

  /** Returns what an assignment leaves of these clauses. */
  public ClauseSet under(Assignment assignment) {
    if (assignment.size() == 0) {
      return this;
    }
    int[][] rest = new int[count][];
    int kept = 0;
    for (int[] clause : clauses) {
      effort.pass(clause.length);
      if (!assignment.satisfies(clause)) {
        rest[kept++] = assignment.freeLits(clause);
      }
    }
    return new ClauseSet(Arrays.copyOf(rest, kept), litBound, effort);
  }

  /** Returns these clauses but for those of some indices. */
  public ClauseSet without(BitSet indices) {
    int[][] rest = new int[count - indices.cardinality()][];
    int kept = 0;
    for (int index = indices.nextClearBit(0);
        index < count;
        index = indices.nextClearBit(index + 1)) {
      rest[kept++] = clauses[index];
    }
    return new ClauseSet(rest, litBound, effort);
  }

  /** Returns a number above every lit. */
  public int litBound() {
    return litBound;
  }

  /** Returns the number of clauses. */
  public int count() {
    return count;
  }

  /** Returns a clause. */
  public int[] get(int index) {
    return clauses[index];
  }

  /** Returns the indices of the clauses that contain a lit, in order. */
  public int[] containing(int lit) {
    return occurrences[lit];
  }

  /** Returns whether a lit or its negation is in some clause. */
  public boolean mentions(int lit) {
    return occurrences[lit].length > 0 || occurrences[lit ^ 1].length > 0;
  }

  /** Returns the index of the clause of these sorted lits, or -1. */
  public int indexOf(int[] sorted) {
    return table[slot(sorted)] - 1;
  }

  /** Returns whether these lits, in any order, are a clause. */
  public boolean contains(int... lits) {
    return indexOf(Lits.sorted(lits)) >= 0;
  }

  /** Returns, for each lit, the size of the longest clause that contains it. */
  public int[] widths() {
    int[] widths = new int[litBound];
    for (int[] clause : clauses) {
      widen(clause, widths);
    }
    return widths;
  }

  private void widen(int[] clause, int[] widths) {
    effort.pass(clause.length);
    for (int lit : clause) {
      widths[lit] = Math.max(widths[lit], clause.length);
    }
  }

  private void keepIfNew(int[] clause) {
    effort.pass(clause.length);
    int slot = slot(clause);
    if (table[slot] == 0) {
      clauses[count++] = clause;
      table[slot] = count;
    }
  }

  private int slot(int[] sorted) {
    long hash = 0;
    for (int lit : sorted) {
      hash = (hash + lit) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] != 0 && !Arrays.equals(clauses[table[slot] - 1], sorted)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  /** Turns DIMACS literals into sorted lits without repeats, or into null for a tautology. */
  private static int @Nullable [] normalised(int[] clause) {
    for (int i = 0; i < clause.length; i++) {
      clause[i] = Lits.of(clause[i]);
    }
    Lits.sort(clause);
    int size = Math.min(1, clause.length);
    for (int i = 1; i < clause.length; i++) {
      if (clause[i] == (clause[size - 1] ^ 1)) {
        return null;
      } else if (clause[i] != clause[size - 1]) {
        clause[size++] = clause[i];
      }
    }
    return size == clause.length ? clause : Arrays.copyOf(clause, size);
  }
}
