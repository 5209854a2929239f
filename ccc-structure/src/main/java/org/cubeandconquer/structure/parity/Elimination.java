package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Gauss-Jordan elimination over bit sets. A row has a bit for each variable, then one for the
 * parity, and then one for each XOR that was added into it.
 */
final class Elimination {
  /** Adding one row to another is so much faster, word for word, than a step elsewhere. */
  private static final int WORDS_PER_STEP = 8;

  /** A sum of at most two variables, and the XORs that make it. */
  record ShortSum(Constraint sum, List<Constraint> summands) {}

  private final List<Constraint> xors;
  private final Effort effort;
  private final GrowingInts columnLits = new GrowingInts();
  private final int parityColumn;
  private final List<BitSet> rows = new ArrayList<>();
  private final GrowingInts pivots = new GrowingInts();
  private final int[] columns;

  /**
   * Prepares one system.
   *
   * @param columns by lit, 0 for those of this system, for which it is used to hold the column + 1
   */
  Elimination(List<Constraint> xors, int[] columns, Effort effort) {
    this.xors = xors;
    this.columns = columns;
    this.effort = effort;
    for (Constraint xor : xors) {
      for (int lit : xor.lits()) {
        if (columns[lit] == 0) {
          columnLits.add(lit);
          columns[lit] = columnLits.size();
        }
      }
    }
    parityColumn = columnLits.size();
  }

  /** Returns a contradiction alone, or else units and equivalences; none if it costs too much. */
  List<ShortSum> run() {
    int rowSteps = 1 + (parityColumn + xors.size()) / (Long.SIZE * WORDS_PER_STEP);
    if (!effort.affords((long) xors.size() * xors.size() / WORDS_PER_STEP)) {
      return List.of();
    }
    int[] rowOfPivot = new int[parityColumn];
    for (int index = 0; index < xors.size() && effort.remains(); index++) {
      BitSet row = row(index);
      // The rows so far are reduced, so adding one brings in no other's pivot.
      for (int lit : xors.get(index).lits()) {
        if (rowOfPivot[columns[lit] - 1] != 0) {
          row.xor(rows.get(rowOfPivot[columns[lit] - 1] - 1));
        }
      }
      // The newest variable is in the fewest rows.
      int pivot = row.previousSetBit(parityColumn - 1);
      if (pivot >= 0) {
        effort.spend(rows.size() / WORDS_PER_STEP + (long) rowSteps * (4 + clear(pivot, row)));
        rows.add(row);
        pivots.add(pivot);
        rowOfPivot[pivot] = rows.size();
      } else if (row.get(parityColumn)) {
        return List.of(shortSum(row));
      }
    }
    return shortSums();
  }

  private BitSet row(int index) {
    BitSet row = new BitSet(parityColumn + 2 + index);
    for (int lit : xors.get(index).lits()) {
      row.set(columns[lit] - 1);
    }
    row.set(parityColumn, xors.get(index).bound() == 1);
    row.set(parityColumn + 1 + index);
    return row;
  }

  /** Adds a row to those that have its pivot, and returns their number. */
  private int clear(int pivot, BitSet row) {
    int changed = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).get(pivot)) {
        rows.get(i).xor(row);
        changed++;
      }
    }
    return changed;
  }

  /** A short sum is a short row, or two rows that differ only in their pivots. */
  private List<ShortSum> shortSums() {
    List<ShortSum> sums = new ArrayList<>();
    Map<BitSet, BitSet> byRest = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      BitSet row = rows.get(i);
      BitSet rest = row.get(0, parityColumn);
      rest.clear(pivots.get(i));
      if (rest.cardinality() < 2) {
        sums.add(shortSum(row));
      } else {
        BitSet twin = byRest.putIfAbsent(rest, row);
        if (twin != null) {
          row.xor(twin);
          sums.add(shortSum(row));
        }
      }
    }
    return sums;
  }

  private ShortSum shortSum(BitSet row) {
    GrowingInts lits = new GrowingInts();
    List<Constraint> summands = new ArrayList<>();
    for (int bit = row.nextSetBit(0); bit >= 0; bit = row.nextSetBit(bit + 1)) {
      if (bit < parityColumn) {
        lits.add(columnLits.get(bit));
      } else if (bit > parityColumn) {
        summands.add(xors.get(bit - parityColumn - 1));
      }
    }
    int parity = row.get(parityColumn) ? 1 : 0;
    return new ShortSum(Constraint.xor(parity, Lits.sorted(lits.toArray())), summands);
  }
}
