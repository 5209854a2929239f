package org.cubeandconquer.lookahead.exhaust;

import java.util.Arrays;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.residual.Residual;

/**
 * The decisions of one exhaustive search, kept until they are known to be a proof. Decisions count
 * from 1, and decision d has the branches 2d, where its literal is true, and 2d + 1.
 */
final class DecisionTree {
  /** The decision under a branch that ends in a conflict. */
  private static final int NONE = 0;

  /** The branch above the first decision. */
  private static final int ROOT = 1;

  private final ScopedLemmas lemmas;
  private final boolean enabled;

  /** By lane: the branch that it is on. */
  private final int[] current = new int[Long.SIZE];

  /** By lane and depth: the branch that is yet to be tried. */
  private final int[] untried = new int[Long.SIZE * LaneSearches.MOST_DECISIONS];

  /** By branch: the decision under it. */
  private int[] below = new int[64];

  /** By decision: its literal. */
  private int[] lits = new int[32];

  /** By decision: the decisions of its subtree. */
  private int[] sizes = new int[32];

  private int count;

  DecisionTree(ScopedLemmas lemmas) {
    this.lemmas = lemmas;
    enabled = lemmas.enabled();
  }

  /** Puts the first lane at the root of an empty tree. */
  void clear() {
    Arrays.fill(below, 0, 2 * count + 2, NONE);
    count = 0;
    current[0] = ROOT;
  }

  /** Notes a lane's decision. */
  void decided(int lane, int depth, int lit) {
    if (enabled) {
      int decision = ++count;
      if (decision == lits.length) {
        grow();
      }
      lits[decision] = lit;
      assert below[current[lane]] == NONE : "two lanes are on one branch";
      below[current[lane]] = decision;
      current[lane] = 2 * decision;
      untried[depth * Long.SIZE + lane] = 2 * decision + 1;
    }
  }

  /** Notes that {@code lane} takes the other branch of a decision that {@code owner} made. */
  void flipped(int owner, int depth, int lane) {
    if (enabled) {
      current[lane] = untried[depth * Long.SIZE + owner];
    }
  }

  /** Logs the refutation of the node, once every branch has met its conflict. */
  void log(Residual residual) {
    for (int decision = count; decision > 0; decision--) {
      sizes[decision] = 1 + sizes[below[2 * decision]] + sizes[below[2 * decision + 1]];
    }
    refute(below[ROOT], residual);
  }

  /**
   * A decision takes one lemma, against either branch, and the other branch is then implied. So the
   * smaller one is refuted first, and its literal is in few lemmas.
   */
  private void refute(int top, Residual residual) {
    for (int decision = top; decision != NONE; ) {
      int smaller = (sizes[below[2 * decision + 1]] - sizes[below[2 * decision]]) >>> 31;
      int lit = residual.origin(lits[decision] ^ smaller);
      int next = below[2 * decision + smaller];
      if (next == NONE) {
        lemmas.addUnit(lit ^ 1);
      } else {
        lemmas.open(lit);
        refute(next, residual);
        lemmas.closeRefuted();
      }
      decision = below[2 * decision + 1 - smaller];
    }
  }

  private void grow() {
    lits = Arrays.copyOf(lits, 2 * count);
    sizes = new int[2 * count];
    below = Arrays.copyOf(below, 4 * count);
  }
}
