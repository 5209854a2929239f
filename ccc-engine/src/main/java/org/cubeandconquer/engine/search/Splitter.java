package org.cubeandconquer.engine.search;

import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.engine.run.CubeCount;
import org.cubeandconquer.engine.solvers.LookaheadAdapter;
import org.cubeandconquer.engine.solvers.VariableTally;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Plan;
import org.jspecify.annotations.Nullable;

/** Walks the tree with one lookahead solver, and does to each leaf what that finds. */
final class Splitter {
  final LookaheadAdapter lookahead;
  private final CubeSearch search;
  private final CubeTree tree;
  private final int stack;
  private @Nullable CubeNode entered;
  private @Nullable CubeNode chosen;

  /** Makes a splitter whose leaves wait on the frontiers' stacks of one number. */
  Splitter(CubeSearch search, int stack, LookaheadAdapter lookahead) {
    this.search = search;
    this.stack = stack;
    this.lookahead = lookahead;
    tree = search.tree;
  }

  /** Returns whether a leaf is to be conquered as it is. */
  static boolean isReady(CubeNode leaf, Plan plan) {
    return leaf.isUnsplittable() || (leaf.isCutOff() && plan.cutsOff());
  }

  /** Walks on from a leaf for one turn, and returns a cube to conquer if it meets one. */
  @Nullable CubeNode walk(CubeNode from, Plan plan, Limits turn) {
    long end = lookahead.work() + turn.work();
    CubeNode leaf = from;
    while (leaf != null && !isReady(leaf, plan) && !step(leaf, plan, turn)) {
      leaf = lookahead.work() < end && !search.isOver() ? search.nextLeaf(stack, 1, plan) : null;
    }
    return leaf;
  }

  /**
   * Examines a leaf, and returns whether it is now cut off. If not, it is refuted, or it or its
   * halves are back in the frontier.
   */
  boolean step(CubeNode leaf, Plan plan, Limits limits) {
    // A given cube may be of any size, so it says nothing about the cutoff.
    boolean steers = plan.approach() != Approach.LOOKAHEAD && !leaf.isGiven();
    if (steers && leaf != entered && leaf.size() > 0) {
      entered = leaf;
      lookahead.cutoff().decided(leaf.size());
    }
    Finding finding = lookahead.examine(leaf, limits);
    if (finding instanceof Finding.Refuted) {
      if (refute(leaf, plan.approach()) && steers) {
        lookahead.cutoff().refuted(leaf.measures(), Side.LOOKAHEAD);
      }
    } else if (finding instanceof Finding.Split split && !isCutOff(leaf, plan)) {
      branch(leaf, split);
    } else if (finding instanceof Finding.Split
        || finding instanceof Finding.Unsplittable
        || (finding instanceof Finding.Stopped && search.isForTrials(plan))) {
      tree.cutOff(leaf);
      return true;
    } else {
      // Lookahead carries on where it stopped only if this leaf is its next.
      search.frontierOf(leaf).putBack(stack, leaf);
    }
    return false;
  }

  private boolean isCutOff(CubeNode leaf, Plan plan) {
    return search.isForTrials(plan) || (plan.cutsOff() && choose(leaf));
  }

  /** Asks the cutoff about a leaf. */
  private boolean choose(CubeNode leaf) {
    search.progress.noteThreshold(lookahead.cutoff().threshold());
    chosen = lookahead.cutoff().cutOff(leaf.measures()) ? leaf : null;
    return chosen != null;
  }

  /** Returns whether its cutoff chose this cube last, and so should hear what it costs. */
  boolean chose(CubeNode cube) {
    return cube == chosen;
  }

  /** Splits a cube that proved hard, and returns false if that cannot be done. */
  boolean splitAgain(CubeNode cube, @Nullable VariableTally trial, Approach approach) {
    if (!cube.isUnsplittable()) {
      Limits whileOpen = search.run.limits().withCancellation(() -> !cube.isOpen());
      Finding finding = lookahead.examine(cube, trial, whileOpen);
      if (finding instanceof Finding.Split split) {
        search.run.statistics().count(CubeCount.SPLIT_AGAIN);
        branch(cube, split);
      } else if (finding instanceof Finding.Refuted) {
        refute(cube, approach);
      }
    }
    return !cube.isUnsplittable();
  }

  /** Hears what was spent on a cube that it chose, before that was refuted or given up. */
  void conquered(CubeNode cube, long work) {
    if (!cube.isGiven()) {
      lookahead.cutoff().conquered(cube.measures(), work, lookahead.workPerNode());
    }
  }

  private boolean refute(CubeNode leaf, Approach approach) {
    return tree.refute(leaf, CubeEvent.Refuter.LOOKAHEAD, approach, lookahead.log());
  }

  private void branch(CubeNode leaf, Finding.Split split) {
    CubeTree.Halves halves = tree.split(leaf, split, lookahead.direction().positiveFirst(split));
    if (halves != null) {
      search.frontierOf(leaf).push(stack, halves.second());
      search.frontierOf(leaf).push(stack, halves.first());
    }
  }
}
