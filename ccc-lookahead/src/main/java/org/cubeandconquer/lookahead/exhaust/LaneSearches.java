package org.cubeandconquer.lookahead.exhaust;

import org.cubeandconquer.lookahead.residual.Work;

/**
 * One depth-first search in each lane. A lane that has finished takes over the largest branch that
 * another has yet to try.
 *
 * <p>Say that every lane would decide a, then b, then c. Each line is one sweep over the clauses,
 * for all lanes:
 *
 * <pre>
 * lane 0     lane 1     lane 2     then
 * (nothing)  idle       idle       lane 0 decides a, and lane 1 takes over ¬a
 * a          ¬a         idle       both decide b, and lane 2 takes over lane 0's ¬b
 * a b        ¬a b       a ¬b       lane 1 meets a conflict, and flips b; the others decide c
 * a b c      ¬a ¬b      a ¬b c     lane 1 meets a conflict, and takes over lane 0's ¬c
 * </pre>
 */
final class LaneSearches {
  /** The most decisions of one lane. */
  static final int MOST_DECISIONS = Long.SIZE;

  private final Work work;
  private final DecisionTree tree;
  private final Snapshots snapshots;

  /** By lane: its own decisions that have not been flipped, by depth. */
  private final int[][] decisions = new int[Long.SIZE][MOST_DECISIONS];

  /** By lane and decision: the share of the whole tree under either of its branches. */
  private final float[][] branchShares = new float[Long.SIZE][MOST_DECISIONS];

  private final int[] depths = new int[Long.SIZE];

  /** By lane: how many of its first decisions have their other branch in another lane. */
  private final int[] donated = new int[Long.SIZE];

  /** By lane: the share of the whole tree under its current node. */
  private final float[] shares = new float[Long.SIZE];

  private long[] masks = {};
  private long active;
  private double closed;
  private boolean tooDeep;

  LaneSearches(DecisionTree tree, Work work) {
    this.tree = tree;
    this.work = work;
    snapshots = new Snapshots(work);
  }

  /** Gives the whole tree to the first lane. */
  void begin(long[] masks, int literalBound) {
    this.masks = masks;
    snapshots.attach(masks, literalBound);
    active = 1;
    depths[0] = 0;
    donated[0] = 0;
    shares[0] = 1;
    closed = 0;
    tooDeep = false;
  }

  /** Returns the lanes that are searching. */
  long active() {
    return active;
  }

  /** Returns the share of the tree that is refuted, if each decision halves it. */
  double closed() {
    return closed;
  }

  /** Returns whether a lane has no room for another decision. */
  boolean tooDeep() {
    return tooDeep;
  }

  /** Flips the last decision of each lane, or ends the lane if it has none of its own. */
  void backtrack(long lanes) {
    assert (lanes & ~active) == 0 : "an idle lane has no branch to close";
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      closed += shares[lane];
      if (depths[lane] == donated[lane]) {
        active &= ~(1L << lane);
      } else {
        snapshots.select(lane, --depths[lane]);
      }
    }
    snapshots.restore();
    for (long rest = lanes & active; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      masks[decisions[lane][depths[lane]] ^ 1] |= 1L << lane;
      shares[lane] = branchShares[lane][depths[lane]];
      tree.flipped(lane, depths[lane], lane);
    }
  }

  /** Saves what some lanes hold, each of which must then {@link #decide} once. */
  void prepareDecisions(long lanes) {
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      snapshots.select(lane, depths[lane]);
    }
    snapshots.save();
  }

  /** Assumes a literal in some lanes. */
  void decide(int lit, long lanes) {
    masks[lit] |= lanes;
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      push(Long.numberOfTrailingZeros(rest), lit);
    }
  }

  /** Finds work for the idle lanes. */
  void donate() {
    while (active != -1) {
      int giver = largestBranch();
      if (giver < 0) {
        return;
      }
      int taker = Long.numberOfTrailingZeros(~active);
      int depth = donated[giver]++;
      int lit = decisions[giver][depth] ^ 1;
      assert depth < depths[giver] : "a branch would be given away twice";
      tree.flipped(giver, depth, taker);
      snapshots.transfer(giver, depth, taker);
      masks[lit] |= 1L << taker;
      depths[taker] = depth + 1;
      donated[taker] = depth + 1;
      shares[taker] = branchShares[giver][depth];
      active |= 1L << taker;
    }
  }

  private void push(int lane, int lit) {
    int depth = depths[lane]++;
    decisions[lane][depth] = lit;
    tree.decided(lane, depth, lit);
    shares[lane] /= 2;
    branchShares[lane][depth] = shares[lane];
    tooDeep |= depth + 1 == MOST_DECISIONS;
  }

  /** Returns the lane with the largest branch to give away, or -1. */
  private int largestBranch() {
    int best = -1;
    float largest = -1;
    for (long rest = active; rest != 0; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      if (donated[lane] < depths[lane] && branchShares[lane][donated[lane]] > largest) {
        largest = branchShares[lane][donated[lane]];
        best = lane;
      }
    }
    work.add(2 * Long.SIZE);
    return best;
  }
}
