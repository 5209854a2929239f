package org.cubeandconquer.structure.symmetry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.group.Group;
import org.cubeandconquer.structure.group.Permutation;

/**
 * Finds sets of three or more interchangeable rows. As in Anders, Brenner and Rattan, "Satsuma"
 * (2024), fixing one lit shows the structure: the smallest parts of its cell are the lits in its
 * row or its column, or the edges that meet it. Sets are taken only if they commute with each
 * other.
 */
final class RowFinder {
  /** The most cells in a row, and the most parts of one cell, that are tried in vain. */
  private static final int MAX_MISSES = 4;

  /** The most rows of a set. Sorting them takes the square of their number, in steps and lemmas. */
  private static final int MAX_ROWS = 500;

  private final Group group;
  private final Effort effort;
  private final List<InterchangeableRows> found = new ArrayList<>();

  RowFinder(Group group, Effort effort) {
    this.group = group;
    this.effort = effort;
  }

  /** Looks in the cells of some lits. */
  List<InterchangeableRows> find(List<Integer> lits) {
    int misses = 0;
    for (int i = 0; i < lits.size() && misses < MAX_MISSES && effort.remains(); i++) {
      int before = found.size();
      if (group.cellSize(lits.get(i)) > 2) {
        findAround(lits.get(i));
      }
      misses = found.size() > before ? 0 : misses + 1;
    }
    return found;
  }

  private void findAround(int last) {
    BitSet taken = new BitSet();
    taken.set(last >> 1);
    int misses = 0;
    for (int[] part : group.cellAround(last)) {
      if (part.length > 1 && misses < MAX_MISSES && !findIn(part, last, taken)) {
        misses++;
      }
    }
  }

  /** Returns whether a part has any set. That of a square matrix has two. */
  private boolean findIn(int[] part, int last, BitSet taken) {
    int before = found.size();
    for (int first : part) {
      if (!taken.get(first >> 1)) {
        List<Permutation> swaps = grow(last, first, part, taken);
        if (swaps.size() < 2) {
          break;
        }
        found.add(new InterchangeableRows(swaps, effort));
        for (Permutation swap : swaps) {
          taken.set(swap.apply(last) >> 1);
        }
      }
    }
    return found.size() > before;
  }

  /** Returns exchanges of one lit with others of a part, each of which leaves the rest in place. */
  private List<Permutation> grow(int last, int first, int[] part, BitSet taken) {
    Permutation firstSwap = group.find(new int[] {last, first}, new int[] {first, last});
    if (firstSwap == null || !firstSwap.isInvolution() || !isIndependent(firstSwap)) {
      return List.of();
    }
    List<Permutation> swaps = new ArrayList<>(List.of(firstSwap));
    for (int lit : part) {
      effort.pass(1);
      if (swaps.size() < MAX_ROWS
          && effort.remains()
          && !taken.get(lit >> 1)
          && !firstSwap.moves(lit)) {
        Permutation swap = group.find(new int[] {last, first, lit}, new int[] {lit, first, last});
        if (swap != null && swap.isInvolution() && fits(swap, lit, swaps, last)) {
          swaps.add(swap);
        }
      }
    }
    return swaps;
  }

  private boolean isIndependent(Permutation swap) {
    for (InterchangeableRows rows : found) {
      if (!rows.isIndependentOf(swap)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(Permutation swap, int lit, List<Permutation> swaps, int last) {
    effort.pass(swaps.size());
    for (Permutation other : swaps) {
      if (other.moves(lit) || swap.moves(other.apply(last))) {
        return false;
      }
    }
    return true;
  }
}
