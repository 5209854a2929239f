package org.cubeandconquer.lookahead.exhaust;

import java.util.Arrays;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * Chooses each lane's decision: a variable whose literals are both in many of that lane's binary
 * clauses, as in the heuristic MOMS. Among equals, it takes the one whose literals weighed most at
 * the subtree's root.
 *
 * <p>Counting the clauses costs more than a sweep, so lanes wait for each other and count together.
 * Where the counts hardly change the choice, as in circuits, most searches go by the weights alone.
 */
final class LaneBranching {
  /** The least counts of a variable's two literals, for each rank from the best. */
  private static final int[][] RANKS = {{3, 3}, {3, 2}, {2, 2}, {2, 1}, {1, 1}};

  /** The part of the live lanes that must be waiting before the clauses are counted. */
  private static final double QUORUM = 0.5;

  /** Counting pays if it changes this part of the choices. If not, every so many searches retry. */
  private static final double LEAST_CHANGED = 0.5;

  private static final int RETRY = 16;

  /** What the tally of choices keeps from one search that counts to the next. */
  private static final double MEMORY = 0.8;

  private final LaneSearches searches;
  private final BinaryCounts binaries;
  private final Work work;
  private Residual residual = new Residual();
  private long[] keys = {};

  /** One literal of each variable, by falling weight. */
  private int[] order = {};

  private boolean counting;

  /** The searches that began while counting did not pay. */
  private long unpaid;

  // The recent choices that were made with counts, and those of them that the counts changed.
  private double counted;
  private double changed;

  LaneBranching(LaneSearches searches, Work work) {
    this.searches = searches;
    this.work = work;
    binaries = new BinaryCounts(work);
  }

  /** Turns to a weighed residual. */
  void begin(Residual weighed) {
    residual = weighed;
    sortByWeight();
    counting = changed >= LEAST_CHANGED * counted || ++unpaid % RETRY == 0;
    if (counting) {
      counted *= MEMORY;
      changed *= MEMORY;
    }
  }

  /** Returns whether the settled lanes should decide now, and not wait for the other live ones. */
  boolean isDue(long settled, long live) {
    return settled != 0 && (!counting || Long.bitCount(settled) >= QUORUM * Long.bitCount(live));
  }

  /** Makes a decision in each of some settled lanes, and returns those with no free variable. */
  long decide(long lanes, long[] masks) {
    long waiting = counting ? decideByCounts(lanes, masks) : lanes;
    for (int i = 0; i < residual.variables() && waiting != 0; i++) {
      long free = waiting & ~(masks[order[i]] | masks[order[i] ^ 1]);
      waiting &= ~free;
      searches.decide(order[i], free);
    }
    return waiting;
  }

  /** Returns the lanes in which no variable has a rank. */
  private long decideByCounts(long lanes, long[] masks) {
    binaries.count(residual.block(0), residual.literalBound(), masks, lanes);
    counted += Long.bitCount(lanes);
    long waiting = lanes;
    for (int[] rank : RANKS) {
      long passedOver = 0;
      int i = 0;
      for (; i < residual.variables() && waiting != 0; i++) {
        int lit = order[i];
        long free = waiting & ~(masks[lit] | masks[lit ^ 1]);
        long chosen = free & (reaching(rank, lit) | reaching(rank, lit ^ 1));
        if (chosen != 0) {
          waiting &= ~chosen;
          changed += Long.bitCount(chosen & passedOver);
          searches.decide(lit, chosen);
        }
        passedOver |= free;
      }
      work.add(2L * i);
    }
    return waiting;
  }

  /** Returns the lanes in which a literal has a rank's first count, and its negation the second. */
  private long reaching(int[] rank, int lit) {
    return binaries.atLeast(rank[0], lit) & binaries.atLeast(rank[1], lit ^ 1);
  }

  private void sortByWeight() {
    int size = residual.variables();
    if (keys.length < size) {
      keys = new long[size];
      order = new int[size];
    }
    float[] weights = residual.weights();
    for (int var = 1; var <= size; var++) {
      float positive = weights[2 * var];
      float negative = weights[2 * var + 1];
      // The likelier branch first: models come sooner, and so does the sign that a tree is large.
      int lit = 2 * var + (positive > negative ? 1 : 0);
      keys[var - 1] = (long) Float.floatToRawIntBits(positive * negative) << 32 | lit;
    }
    Arrays.sort(keys, 0, size);
    for (int i = 0; i < size; i++) {
      order[i] = (int) keys[size - 1 - i];
    }
    work.add(32L * size);
  }
}
