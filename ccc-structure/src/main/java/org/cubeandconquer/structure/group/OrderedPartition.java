package org.cubeandconquer.structure.group;

import java.util.Arrays;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;

/**
 * The lits in cells, such that an automorphism maps each lit into its own cell. Cells split until
 * the lits of each lie in clauses of the same kinds, where a clause's kind is a hash of the cells
 * of its lits (colour refinement; McKay and Piperno, "Practical Graph Isomorphism II", 2014).
 *
 * <p>Cells are numbered as they arise, in an order that does not depend on names. So if two
 * partitions isolate lits that an automorphism maps to each other, it maps cell n of the one to
 * cell n of the other. The largest part of a cell keeps its number, and only the rest is looked at
 * again.
 */
final class OrderedPartition {
  /** A sort key has a hash above the bits of a lit. */
  static final int LIT_BITS = 29;

  static final int LIT_MASK = (1 << LIT_BITS) - 1;

  private final ClauseSet clauses;
  private final Effort effort;

  // By lit.
  private final int[] cells;
  private final int[] positions;
  private final long[] codes;
  private final long[] signatures;

  /** The lits, cell by cell. Those of a cell that have a signature are at its end. */
  private final int[] order;

  // By cell.
  private final int[] starts;
  private final int[] sizes;
  private final int[] parents;
  private final int[] signed;

  private final int[] visits;
  private final GrowingInts signedCells = new GrowingInts();
  private final GrowingInts renumbered = new GrowingInts();
  private int count;
  private int visit;
  private long trace;

  /** Makes a partition without lits, to copy into. */
  OrderedPartition(ClauseSet clauses, Effort effort) {
    this.clauses = clauses;
    this.effort = effort;
    int bound = clauses.litBound();
    cells = new int[bound];
    positions = new int[bound];
    codes = new long[bound];
    signatures = new long[bound];
    order = new int[bound];
    starts = new int[bound];
    sizes = new int[bound];
    parents = new int[bound];
    signed = new int[bound];
    visits = new int[clauses.count()];
  }

  /** Returns the refined partition. Lits of no clause are in cell 0, which counts as empty. */
  static OrderedPartition of(ClauseSet clauses, Effort effort) {
    OrderedPartition partition = new OrderedPartition(clauses, effort);
    int size = 0;
    for (int lit = 2; lit < clauses.litBound(); lit++) {
      effort.pass(1);
      if (clauses.mentions(lit)) {
        partition.place(lit, size++);
      }
    }
    partition.count = 1;
    partition.newCell(0, 0, size);
    partition.refine();
    return partition;
  }

  /** Becomes the same as another partition of these clauses. */
  void copyFrom(OrderedPartition other) {
    effort.spend(cells.length / 32);
    count = other.count;
    System.arraycopy(other.cells, 0, cells, 0, cells.length);
    System.arraycopy(other.positions, 0, positions, 0, cells.length);
    System.arraycopy(other.codes, 0, codes, 0, cells.length);
    System.arraycopy(other.order, 0, order, 0, cells.length);
    System.arraycopy(other.starts, 0, starts, 0, count);
    System.arraycopy(other.sizes, 0, sizes, 0, count);
  }

  /** Returns a number above every cell. */
  int count() {
    return count;
  }

  int cell(int lit) {
    return cells[lit];
  }

  /** Returns a hash of a lit's cell. */
  long code(int lit) {
    return codes[lit];
  }

  int size(int cell) {
    return sizes[cell];
  }

  int member(int cell, int index) {
    return order[starts[cell] + index];
  }

  /** Returns the lits of a cell, sorted. */
  int[] members(int cell) {
    effort.spend(sizes[cell]);
    int[] members = Arrays.copyOfRange(order, starts[cell], starts[cell] + sizes[cell]);
    Lits.sort(members);
    return members;
  }

  /**
   * Splits different lits off their cells and refines. Returns a hash of all that split.
   *
   * @param apart whether each gets a cell of its own, or those of one cell stay together
   */
  long isolate(boolean apart, int... lits) {
    trace = 0;
    for (int i = 0; i < lits.length; i++) {
      sign(lits[i], (apart ? i + 1L : 1L) << LIT_BITS);
    }
    splitSignedCells();
    refine();
    return trace;
  }

  /** Goes back to an earlier {@link #count}. */
  void undo(int earlier) {
    while (count > earlier) {
      int parent = parents[--count];
      long code = Lits.hash(parent);
      effort.pass(sizes[count]);
      for (int at = starts[count]; at < starts[count] + sizes[count]; at++) {
        cells[order[at]] = parent;
        codes[order[at]] = code;
      }
      starts[parent] = Math.min(starts[parent], starts[count]);
      sizes[parent] += sizes[count];
    }
  }

  /** Stops early when the effort is spent, which leaves cells too large and does no other harm. */
  private void refine() {
    while (!renumbered.isEmpty() && effort.remains()) {
      visit++;
      while (!renumbered.isEmpty()) {
        signNeighbours(renumbered.pop());
      }
      splitSignedCells();
    }
    renumbered.clear();
  }

  private void signNeighbours(int lit) {
    sign(lit ^ 1, Lits.hash(~codes[lit]));
    effort.spend(4);
    for (int index : clauses.containing(lit)) {
      if (visits[index] != visit) {
        visits[index] = visit;
        int[] clause = clauses.get(index);
        long sum = 0;
        for (int other : clause) {
          sum += codes[other];
        }
        long kind = Lits.hash(sum);
        for (int other : clause) {
          sign(other, kind);
        }
        effort.spend(clause.length);
      }
    }
  }

  private void sign(int lit, long amount) {
    int cell = cells[lit];
    if (sizes[cell] > 1) {
      int unsignedEnd = starts[cell] + sizes[cell] - signed[cell];
      if (positions[lit] < unsignedEnd) {
        place(order[unsignedEnd - 1], positions[lit]);
        place(lit, unsignedEnd - 1);
        signatures[lit] = 0;
        if (signed[cell]++ == 0) {
          signedCells.add(cell);
        }
      }
      signatures[lit] += amount;
    }
  }

  private void splitSignedCells() {
    int[] sorted = signedCells.toArray();
    Lits.sort(sorted);
    signedCells.clear();
    for (int cell : sorted) {
      split(cell);
    }
  }

  private void split(int cell) {
    long[] keys = new long[signed[cell]];
    int first = starts[cell] + sizes[cell] - keys.length;
    signed[cell] = 0;
    effort.spend(4 + 4L * keys.length);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(signatures[order[first + i]], order[first + i]);
    }
    Arrays.sort(keys);
    GrowingInts bounds = new GrowingInts();
    bounds.add(starts[cell]);
    for (int i = 0; i < keys.length; i++) {
      place((int) keys[i] & LIT_MASK, first + i);
      if (i == 0 || keys[i] >> LIT_BITS != keys[i - 1] >> LIT_BITS) {
        bounds.add(first + i);
        trace = Lits.hash(trace + (keys[i] >> LIT_BITS) + first + i);
      }
    }
    bounds.add(first + keys.length);
    cut(cell, bounds.toArray());
  }

  /** Cuts a cell into the parts between bounds. The first may be empty. */
  private void cut(int cell, int[] bounds) {
    int largest = 0;
    for (int part = 1; part + 1 < bounds.length; part++) {
      if (bounds[part + 1] - bounds[part] > bounds[largest + 1] - bounds[largest]) {
        largest = part;
      }
    }
    for (int part = 0; part + 1 < bounds.length; part++) {
      if (part != largest && bounds[part + 1] > bounds[part]) {
        newCell(cell, bounds[part], bounds[part + 1] - bounds[part]);
      }
    }
    starts[cell] = bounds[largest];
    sizes[cell] = bounds[largest + 1] - bounds[largest];
  }

  private void newCell(int parent, int start, int size) {
    parents[count] = parent;
    starts[count] = start;
    sizes[count] = size;
    long code = Lits.hash(count);
    for (int at = start; at < start + size; at++) {
      cells[order[at]] = count;
      codes[order[at]] = code;
      renumbered.add(order[at]);
    }
    count++;
  }

  private void place(int lit, int position) {
    order[position] = lit;
    positions[lit] = position;
  }

  /** Returns what sorts lits by a hash, and then by name. */
  static long key(long hash, int lit) {
    return (hash & ~(long) LIT_MASK) | lit;
  }
}
