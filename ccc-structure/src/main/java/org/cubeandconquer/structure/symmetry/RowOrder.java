package org.cubeandconquer.structure.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;

/**
 * Puts one set of rows in lexicographic order (Flener and others, "Breaking Row and Column
 * Symmetries in Matrix Models", 2002), a key at a time and true first. With keys x and y, the
 * clauses for a row 1 before a row 2 are
 *
 * <pre>
 *   x1 or not x2
 *   x1 or y1 or not y2        they tie, with x false
 *   not x2 or y1 or not y2    they tie, with x true
 * </pre>
 *
 * <p>The proof is a selection sort. Where a clause is false, exchanging its two rows makes it true,
 * and changes no earlier key, since the rows tie on those. That takes the clauses of all pairs of
 * rows. Only those of neighbours go into the formula.
 */
final class RowOrder {
  /** The most keys. A later one seldom decides anything, and its clauses are long. */
  private static final int MAX_KEYS = 24;

  /** The most ways to tie that are spelled out, for each row and in all. */
  private static final int TIES_PER_ROW = 2;

  private static final int MAX_TIES = 128;

  final InterchangeableRows rows;
  private final Findings findings;
  private final List<int[]> keys = new ArrayList<>();
  private final List<int[]> proofOnly = new ArrayList<>();

  /** The ways in which two rows may tie so far, with a bit for each key that is true in both. */
  private List<Integer> ties = List.of(0);

  RowOrder(InterchangeableRows rows, Findings findings) {
    this.rows = rows;
    this.findings = findings;
  }

  boolean takesKey() {
    return rows.active().size() > 1
        && keys.size() < MAX_KEYS
        && ties.size() <= Math.min(MAX_TIES, TIES_PER_ROW * rows.size());
  }

  /**
   * Orders the active rows that tie so far by one more key.
   *
   * @param rare whether two of its lits are so seldom true together that such a tie may be left
   */
  void sortBy(int[] key, boolean rare, Effort effort) {
    List<Integer> active = rows.active();
    for (int i = 0; i + 1 < active.size(); i++) {
      int end = findings.isProving() ? active.size() : i + 2;
      for (int j = i + 1; j < end; j++) {
        order(active.get(i), active.get(j), key, j == i + 1, effort);
      }
    }
    List<Integer> next = new ArrayList<>(ties);
    for (int i = 0; i < ties.size() && !rare; i++) {
      next.add(ties.get(i) | 1 << keys.size());
    }
    ties = next;
    keys.add(key);
  }

  /** Deletes the clauses that only later steps of the sort needed. */
  void finish() {
    for (int[] clause : proofOnly) {
      findings.delete(clause);
    }
  }

  private void order(int row, int later, int[] key, boolean neighbours, Effort effort) {
    int[] witness = findings.isProving() ? rows.swap(row, later).pairsWithout(key[row]) : null;
    for (int tie : ties) {
      int[] clause = new int[keys.size() + 2];
      clause[0] = key[row];
      clause[1] = key[later] ^ 1;
      for (int k = 0; k < keys.size(); k++) {
        clause[k + 2] = (tie >> k & 1) == 0 ? keys.get(k)[row] : keys.get(k)[later] ^ 1;
      }
      if (witness != null) {
        findings.logSubstituted(clause, witness);
      }
      if (neighbours) {
        findings.keep(clause);
      } else {
        proofOnly.add(clause);
      }
      effort.pass(clause.length);
    }
  }
}
