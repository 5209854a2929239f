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
import org.jspecify.annotations.Nullable;

/**
 * Gauss-Jordan elimination over bit sets. A row has a bit for each variable, then one for the
 * parity, and then one for each equation that was added into it. Each row has a pivot: a variable
 * that is in no other row.
 */
final class Elimination {
  /** Adding one row to another is so much faster, word for word, than a step elsewhere. */
  private static final int WORDS_PER_STEP = 8;

  /** The largest matrix: 64 MB. */
  private static final long MAX_BITS = 1L << 29;

  private final List<Equation> equations;
  private final Effort effort;
  private final GrowingInts columnLits = new GrowingInts();
  private final int[][] columnsOf;
  private final int parityColumn;
  private final List<BitSet> rows = new ArrayList<>();
  private final GrowingInts pivots = new GrowingInts();
  private @Nullable Equation contradiction;

  /**
   * Prepares one system.
   *
   * @param preferred positive lits; a row whose pivot is none of them has none of them
   * @param scratch by lit: zeros, before and after
   */
  Elimination(List<Equation> equations, BitSet preferred, int[] scratch, Effort effort) {
    this.equations = equations;
    this.effort = effort;
    columnsOf = new int[equations.size()][];
    for (int index = 0; index < columnsOf.length; index++) {
      columnsOf[index] = new int[equations.get(index).sum.size()];
      number(index, preferred, false, scratch);
    }
    for (int index = 0; index < columnsOf.length; index++) {
      number(index, preferred, true, scratch);
    }
    parityColumn = columnLits.size();
    for (int column = 0; column < parityColumn; column++) {
      scratch[columnLits.get(column)] = 0;
    }
  }

  /** Reduces equations until one is a contradiction or the effort is spent. Returns if all were. */
  boolean run() {
    long count = equations.size();
    if (!effort.affords(count * count / WORDS_PER_STEP)
        || count * (parityColumn + count) > MAX_BITS) {
      return false;
    }
    int rowSteps = 1 + (parityColumn + equations.size()) / (Long.SIZE * WORDS_PER_STEP);
    int[] rowOfPivot = new int[parityColumn];
    for (int index = 0; index < count; index++) {
      if (!effort.remains()) {
        return false;
      }
      BitSet row = row(index);
      // The rows so far are reduced, so adding one brings in no other's pivot.
      for (int column : columnsOf[index]) {
        effort.spend(rowOfPivot[column] == 0 ? 1 : rowSteps);
        if (rowOfPivot[column] != 0) {
          row.xor(rows.get(rowOfPivot[column] - 1));
        }
      }
      // Preferred variables have the last columns. Otherwise, the newest is in the fewest rows.
      int pivot = row.previousSetBit(parityColumn - 1);
      if (pivot >= 0) {
        clear(pivot, row, rowSteps);
        rows.add(row);
        pivots.add(pivot);
        rowOfPivot[pivot] = rows.size();
      } else if (row.get(parityColumn)) {
        contradiction = equation(row);
        return false;
      }
    }
    return true;
  }

  @Nullable Equation contradiction() {
    return contradiction;
  }

  /** Returns the number of rows. */
  int rank() {
    return rows.size();
  }

  /** Returns the positive lit of a row's pivot. */
  int pivot(int row) {
    return columnLits.get(pivots.get(row));
  }

  /** Returns how many variables a row has. */
  int size(int row) {
    effort.pass(1 + parityColumn / Long.SIZE);
    return rows.get(row).get(0, parityColumn).cardinality();
  }

  /** Returns a row, without the variables of some positive lits other than its pivot. */
  Constraint xor(int row, BitSet omitted) {
    return xor(rows.get(row), omitted, pivot(row));
  }

  /** Returns a row, with the equations that make it. */
  Equation equation(int row) {
    return equation(rows.get(row));
  }

  /** Returns units and equivalences: short rows, and two rows that differ only in their pivots. */
  List<Equation> shortSums() {
    List<Equation> sums = new ArrayList<>();
    Map<BitSet, BitSet> byRest = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      effort.pass(10 + parityColumn / Long.SIZE);
      BitSet row = rows.get(i);
      BitSet rest = row.get(0, parityColumn);
      rest.clear(pivots.get(i));
      if (rest.cardinality() < 2) {
        sums.add(equation(row));
      } else {
        BitSet twin = byRest.putIfAbsent(rest, row);
        if (twin != null) {
          BitSet both = (BitSet) row.clone();
          both.xor(twin);
          sums.add(equation(both));
        }
      }
    }
    return sums;
  }

  /** Gives columns to those variables of an equation that are preferred, or to the others. */
  private void number(int index, BitSet preferred, boolean wanted, int[] columns) {
    int[] lits = equations.get(index).sum.lits();
    effort.pass(1 + lits.length);
    for (int i = 0; i < lits.length; i++) {
      if (preferred.get(lits[i]) == wanted) {
        if (columns[lits[i]] == 0) {
          columnLits.add(lits[i]);
          columns[lits[i]] = columnLits.size();
        }
        columnsOf[index][i] = columns[lits[i]] - 1;
      }
    }
  }

  private BitSet row(int index) {
    BitSet row = new BitSet(parityColumn + 2 + index);
    for (int column : columnsOf[index]) {
      row.set(column);
    }
    row.set(parityColumn, equations.get(index).sum.bound() == 1);
    row.set(parityColumn + 1 + index);
    return row;
  }

  /** Adds a row to those that have its pivot. */
  private void clear(int pivot, BitSet row, int rowSteps) {
    effort.spend(rows.size() / WORDS_PER_STEP + 4L * rowSteps);
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).get(pivot)) {
        rows.get(i).xor(row);
        effort.spend(rowSteps);
      }
    }
  }

  private Constraint xor(BitSet row, BitSet omitted, int pivot) {
    GrowingInts lits = new GrowingInts();
    for (int bit = row.nextSetBit(0);
        bit >= 0 && bit < parityColumn;
        bit = row.nextSetBit(bit + 1)) {
      effort.pass(2);
      int lit = columnLits.get(bit);
      if (lit == pivot || !omitted.get(lit)) {
        lits.add(lit);
      }
    }
    return Constraint.xor(row.get(parityColumn) ? 1 : 0, Lits.sorted(lits.toArray()));
  }

  private Equation equation(BitSet row) {
    List<Equation> parts = new ArrayList<>();
    for (int bit = row.nextSetBit(parityColumn + 1); bit >= 0; bit = row.nextSetBit(bit + 1)) {
      effort.pass(2);
      parts.add(equations.get(bit - parityColumn - 1));
    }
    return new Equation(xor(row, new BitSet(0), 0), parts);
  }
}
