package org.cubeandconquer.structure.symmetry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.group.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * Things that the formula lets be permuted in every way: colours, pigeons, the rows or the columns
 * of a matrix, the vertices of a graph. Each is called a row, and is given by the automorphism that
 * exchanges it with the last one.
 *
 * <p>A key is a lit for each row that moves with that row alone. Rows drop out as the breaking goes
 * on, which makes new keys: once a vertex stays in place, its edges are a key for the others.
 */
final class InterchangeableRows {
  /** By row but the last. */
  private final List<Permutation> swaps;

  /** The rows that may still move, in order. They include the last. */
  private final List<Integer> active = new ArrayList<>();

  private final Effort effort;

  InterchangeableRows(List<Permutation> swaps, Effort effort) {
    this.swaps = swaps;
    this.effort = effort;
    for (int row = 0; row <= swaps.size(); row++) {
      active.add(row);
    }
  }

  /** Returns the number of rows, active or not. */
  int size() {
    return swaps.size() + 1;
  }

  List<Integer> active() {
    return active;
  }

  /** Returns the automorphism that exchanges a row with a later one. */
  Permutation swap(int row, int later) {
    Permutation first = swaps.get(row);
    effort.pass(32L * first.moved().length);
    return later == swaps.size() ? first : first.then(swaps.get(later)).then(first);
  }

  /** Returns whether an automorphism commutes with every permutation of the rows. */
  boolean isIndependentOf(Permutation other) {
    for (Permutation swap : swaps) {
      effort.spend(other.moved().length);
      if (!other.commutesWith(swap)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the positive lits among which the last row's part of any key is. */
  int[] keyCandidates() {
    return swaps.get(active.get(0)).moved();
  }

  /** Returns the key in which the last row has a lit, with 0 for rows that dropped out; or null. */
  int @Nullable [] key(int last) {
    int[] key = new int[size()];
    key[swaps.size()] = last;
    Set<Integer> variables = new HashSet<>();
    variables.add(last >> 1);
    for (int row : movers()) {
      key[row] = swaps.get(row).apply(last);
      if (!variables.add(key[row] >> 1)) {
        return null;
      }
    }
    for (int row : movers()) {
      effort.pass(active.size());
      for (int other : movers()) {
        if (other != row && swaps.get(other).moves(key[row])) {
          return null;
        }
      }
    }
    return key;
  }

  /** Returns the place, from 1, of the last active row that moves a lit; or 0 if none does. */
  int lastToMove(int lit) {
    effort.pass(active.size());
    for (int place = active.size() - 1; place > 0; place--) {
      if (swaps.get(active.get(place - 1)).moves(lit)) {
        return place;
      }
    }
    return 0;
  }

  /** Drops the rows that would move any lit of another's key. */
  void keepInPlace(int[] key) {
    for (int place = active.size() - 2; place >= 0; place--) {
      effort.spend(key.length);
      if (movesAny(swaps.get(active.get(place)), key)) {
        active.remove(place);
      }
    }
  }

  private static boolean movesAny(Permutation swap, int[] lits) {
    for (int lit : lits) {
      if (swap.moves(lit)) {
        return true;
      }
    }
    return false;
  }

  void dropFirst() {
    active.remove(0);
  }

  private List<Integer> movers() {
    return active.subList(0, active.size() - 1);
  }
}
