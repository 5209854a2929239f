package org.cubeandconquer.structure.symmetry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.group.Group;
import org.cubeandconquer.structure.group.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the keys by which sets of rows are sorted. The sets take turns, and a row drops out when
 * moving it would disturb another set's key. So a matrix is sorted by its first row, its first
 * column, its second row and so on, and a graph by the edges of its first vertex, then of its
 * second: most of the constraints of Flener and others (2002) and of Codish and others (2013), and
 * just those that single exchanges justify.
 */
final class Sorter {
  private final ClauseSet clauses;
  private final Group group;
  private final LiteralRanks weights;
  private final Findings findings;
  private final Effort effort;
  private final BitSet usedVariables = new BitSet();

  Sorter(ClauseSet clauses, Group group, LiteralRanks weights, Findings findings, Effort effort) {
    this.clauses = clauses;
    this.group = group;
    this.weights = weights;
    this.findings = findings;
    this.effort = effort;
  }

  /** Sorts rows that the group permutes, and narrows it to what moves no key. */
  void sort(List<InterchangeableRows> sets) {
    List<RowOrder> orders = new ArrayList<>();
    for (InterchangeableRows rows : sets) {
      orders.add(new RowOrder(rows, findings));
    }
    GrowingInts used = new GrowingInts();
    List<RowOrder> open = new ArrayList<>(orders);
    for (int turn = 0; !open.isEmpty() && effort.remains(); turn++) {
      RowOrder order = open.remove(nextTurn(open));
      int[] key = nextKey(order, open);
      if (key != null) {
        long start = effort.charged();
        order.sortBy(key, isRare(key, order.rows), effort);
        effort.refundSince(start);
        if (turn == 0 && order.rows.size() > 2 && order.rows.active().size() == key.length) {
          fixMajority(key);
        }
        use(key, used);
        for (RowOrder other : open) {
          other.rows.keepInPlace(key);
        }
        open.add(order);
      }
    }
    for (RowOrder order : orders) {
      order.finish();
    }
    group.fixEach(used.toArray());
  }

  /**
   * Sorting n rows takes about log n keys, and each row that drops out before then loses up to log
   * n bits of their order. A set with fewer bits of order than that waits for the largest.
   */
  private int nextTurn(List<RowOrder> open) {
    effort.spend(open.size());
    int largest = 0;
    for (RowOrder order : open) {
      largest = Math.max(largest, order.rows.size());
    }
    int turn = 0;
    while (open.get(turn).rows.size() < largest
        && bitsOfOrder(open.get(turn).rows.size()) < log2(largest) * log2(largest)) {
      turn++;
    }
    return turn;
  }

  private double bitsOfOrder(int rows) {
    effort.pass(8L * rows);
    double bits = 0;
    for (int count = 2; count <= rows; count++) {
      bits += log2(count);
    }
    return bits;
  }

  private static double log2(int number) {
    return StrictMath.log(number) / StrictMath.log(2);
  }

  private void use(int[] key, GrowingInts used) {
    for (int lit : key) {
      if (lit != 0) {
        usedVariables.set(lit >> 1);
        used.add(lit);
      }
    }
  }

  /** Drops first rows until there is a key. Returns null when the rows are done with. */
  private int @Nullable [] nextKey(RowOrder order, List<RowOrder> others) {
    while (order.takesKey() && effort.remains()) {
      int[] key = bestKey(order.rows, others);
      if (key != null) {
        return key;
      }
      order.rows.dropFirst();
    }
    return null;
  }

  /** Prefers the key that costs the others their earliest rows, and then the heaviest. */
  private int @Nullable [] bestKey(InterchangeableRows rows, List<RowOrder> others) {
    int[] best = null;
    long bestCost = Long.MAX_VALUE;
    long bestWeight = 0;
    for (int lit : rows.keyCandidates()) {
      effort.spend(2);
      if (usedVariables.get(lit >> 1) || rows.lastToMove(lit) != rows.active().size() - 1) {
        continue;
      }
      long cost = 0;
      for (RowOrder other : others) {
        effort.spend(other.rows.size());
        cost += other.rows.lastToMove(lit);
      }
      long weight = weights.ofVariable(lit);
      if (cost < bestCost || (cost == bestCost && weight > bestWeight)) {
        effort.spend(4L * rows.size());
        int[] key = rows.key(leading(lit, rows));
        if (key != null && isUnused(key)) {
          best = key;
          bestCost = cost;
          bestWeight = weight;
        }
      }
    }
    return best;
  }

  private boolean isUnused(int[] key) {
    for (int lit : key) {
      if (usedVariables.get(lit >> 1)) {
        return false;
      }
    }
    return true;
  }

  private int leading(int last, InterchangeableRows rows) {
    int lit = weights.leading(last);
    return !isExclusive(lit, rows) && isExclusive(lit ^ 1, rows) ? lit ^ 1 : lit;
  }

  private boolean isRare(int[] key, InterchangeableRows rows) {
    int last = key[key.length - 1];
    return weights.isRare(last) || isExclusive(last, rows);
  }

  /** Returns whether a lit of the last row is never true together with that of another. */
  private boolean isExclusive(int last, InterchangeableRows rows) {
    int other = rows.swap(rows.active().get(0), rows.size() - 1).apply(last);
    return clauses.contains(last ^ 1, other ^ 1);
  }

  /**
   * If the first key can be negated, as when two colours are alike, at least half of it may be
   * taken to be true. Negating and reversing keeps it sorted.
   */
  private void fixMajority(int[] key) {
    int[] mirrored = new int[key.length];
    for (int row = 0; row < key.length; row++) {
      mirrored[row] = key[key.length - 1 - row] ^ 1;
    }
    Permutation mirror = group.find(key, mirrored);
    if (mirror != null) {
      int middle = key[(key.length - 1) / 2];
      findings.logSubstituted(new int[] {middle}, mirror.pairsWithout(middle));
      findings.keep(middle);
    }
  }
}
