package org.cubeandconquer.cdcl.eliminate;

import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Marks;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Finds a product among the clauses: some literals, the factors, of which each occurs with each of
 * some rests of clauses, the quotients. The terms and the limit on size are Kissat's.
 *
 * <p>Think of a table with a row for each clause of the first factor, and a column for each literal
 * that stands in that factor's place in some other clause. The search takes the fullest column and
 * strikes the rows that it lacks, for as long as the product grows (Manthey, Heule and Biere,
 * 2012). The paper looks the clauses up again for each column. Filling the table once makes an
 * at-most-one constraint over n literals cost n² instead of n³.
 */
final class ProductFinder {
  private static final int MAX_SIZE = 5;

  /** Bounds the table's memory. The rows that do not fit are left to a later product. */
  private static final int MAX_CELLS = 1 << 20;

  private static final int NONE = -1;

  /** The product's factors, beginning with the one that was asked for. */
  final IntList factors = new IntList();

  /** The product's clauses: first those of the first factor, one for each quotient. */
  final IntList clauses = new IntList();

  private final ClauseArena arena;
  private final Marks marks;
  private final Meter meter;
  private final Occurrences occurrences;
  private final IntList quotient = new IntList();

  // By row: the clause of the first factor, the first cell, and how many of the factors it has.
  private final IntList rowRefs = new IntList();
  private final IntList rowStarts = new IntList();
  private final IntList rowFactors = new IntList();

  // By cell: the literal, the clause, the row, and the cell above it in its column.
  private final IntList cellLits = new IntList();
  private final IntList cellRefs = new IntList();
  private final IntList cellRows = new IntList();
  private final IntList cellsAbove = new IntList();

  /** The literals that have a column. */
  private final IntList columns = new IntList();

  // By literal: its cells in the rows that stand, and the last of all its cells.
  private int[] tallies = new int[0];
  private int[] lastCells = new int[0];

  private final IntList standing = new IntList();

  ProductFinder(ClauseArena arena, Marks marks, Meter meter, Occurrences occurrences) {
    this.arena = arena;
    this.marks = marks;
    this.meter = meter;
    this.occurrences = occurrences;
  }

  void grow(int variables) {
    if (tallies.length < 2 * variables) {
      tallies = IntList.enlarged(tallies, 2L * variables);
      lastCells = new int[tallies.length];
    }
  }

  /** Finds a product with a given factor, and returns how many more clauses it has than its sum. */
  long find(int first) {
    factors.clear();
    factors.add(first);
    fillTable(first);
    while (!meter.interruptedAfter(1 + (columns.size + standing.size) / 2)) {
      int best = fullestColumn();
      if (best == NONE
          || gain(factors.size + 1, tallies[best]) <= gain(factors.size, standing.size)) {
        break;
      }
      take(best);
    }
    collectClauses();
    while (!columns.isEmpty()) {
      tallies[columns.pop()] = 0;
    }
    return gain(factors.size, standing.size);
  }

  int quotients() {
    return standing.size;
  }

  /** Returns a clause of the first factor without it, in a list that is reused. */
  IntList quotientOf(int ref) {
    arena.copy(ref, quotient);
    quotient.swap(quotient.indexOf(factors.get(0)), quotient.size - 1);
    quotient.pop();
    return quotient;
  }

  private static long gain(long factors, long quotients) {
    return factors * quotients - factors - quotients;
  }

  private void fillTable(int first) {
    rowRefs.clear();
    rowStarts.clear();
    rowFactors.clear();
    cellLits.clear();
    cellRefs.clear();
    cellRows.clear();
    cellsAbove.clear();
    standing.clear();
    rowStarts.add(0);
    int size = occurrences.purge(first);
    for (int i = 0; i < size && cellLits.size < MAX_CELLS && !meter.interruptedAfter(2); i++) {
      int ref = occurrences.ref(first, i);
      if (arena.size(ref) <= MAX_SIZE) {
        fillRow(ref);
        standing.add(rowRefs.size);
        rowRefs.add(ref);
        rowStarts.add(cellLits.size);
        rowFactors.add(1);
      }
    }
  }

  /** Makes a cell of each clause that is this one with another literal for the first factor. */
  private void fillRow(int own) {
    int rarest = quotientOf(own).get(0);
    int signature = 0;
    for (int i = 0; i < quotient.size; i++) {
      int lit = quotient.get(i);
      rarest = occurrences.count(lit) < occurrences.count(rarest) ? lit : rarest;
      signature |= Occurrences.bitOf(lit);
    }
    marks.set(quotient, true);
    int size = occurrences.purge(rarest);
    meter.work += 4 + (size >> 2);
    for (int i = 0; i < size; i++) {
      int other = occurrences.signature(rarest, i);
      if ((signature & ~other) == 0 && Integer.bitCount(other ^ signature) <= 1) {
        addCell(occurrences.ref(rarest, i));
      }
    }
    marks.set(quotient, false);
  }

  private void addCell(int ref) {
    meter.work += 2;
    int lit = arena.size(ref) == quotient.size + 1 ? onlyUnmarked(ref) : NONE;
    if (lit == NONE || lit == factors.get(0)) {
      return;
    } else if (tallies[lit] == 0) {
      columns.add(lit);
      lastCells[lit] = NONE;
    } else if (cellRows.get(lastCells[lit]) == rowRefs.size) {
      // The formula repeats this clause.
      return;
    }
    tallies[lit]++;
    cellsAbove.add(lastCells[lit]);
    lastCells[lit] = cellLits.size;
    cellLits.add(lit);
    cellRefs.add(ref);
    cellRows.add(rowRefs.size);
  }

  private int onlyUnmarked(int ref) {
    int found = NONE;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      if (!marks.has(arena.lit(ref, i))) {
        if (found != NONE) {
          return NONE;
        }
        found = arena.lit(ref, i);
      }
    }
    return found;
  }

  /** Of equals it takes the first, since the user's order tends to follow the constraints. */
  private int fullestColumn() {
    int best = NONE;
    int most = 0;
    for (int i = 0; i < columns.size; i++) {
      if (tallies[columns.get(i)] > most) {
        best = columns.get(i);
        most = tallies[best];
      }
    }
    return best;
  }

  /** Makes a column a factor, and strikes the rows that it lacks. */
  private void take(int factor) {
    factors.add(factor);
    tallies[factor] = 0;
    for (int cell = lastCells[factor]; cell != NONE; cell = cellsAbove.get(cell)) {
      rowFactors.data[cellRows.get(cell)]++;
    }
    int before = standing.size;
    standing.clear();
    for (int i = 0; i < before; i++) {
      int row = standing.get(i);
      if (rowFactors.get(row) == factors.size) {
        standing.add(row);
      } else {
        for (int cell = rowStarts.get(row); cell < rowStarts.get(row + 1); cell++) {
          tallies[cellLits.get(cell)]--;
        }
      }
    }
  }

  private void collectClauses() {
    clauses.clear();
    for (int i = 0; i < standing.size; i++) {
      clauses.add(rowRefs.get(standing.get(i)));
    }
    for (int i = 1; i < factors.size; i++) {
      for (int cell = lastCells[factors.get(i)]; cell != NONE; cell = cellsAbove.get(cell)) {
        if (rowFactors.get(cellRows.get(cell)) == factors.size) {
          clauses.add(cellRefs.get(cell));
        }
      }
    }
    assert clauses.size == factors.size * standing.size;
  }
}
