package org.cubeandconquer.engine.race;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import org.cubeandconquer.api.CubeEvent.Refuter;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.engine.run.Ledger;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.solvers.Scout;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Frontier;
import org.jspecify.annotations.Nullable;

/** Lookahead's side of the race: a depth-first walk that cuts cubes off into the frontier. */
final class Leader {
  private final Ledger ledger;
  private final CubeTree tree;
  private final Frontier frontier;
  private final Scout scout;
  private final @Nullable Channel channel;
  private final DirectionHeuristic direction;
  private final CutoffHeuristic cutoff;
  private final Limits untilNews;

  /** The cubes that it has yet to finish; it works on the first. */
  private final Deque<CubeNode> pending = new ArrayDeque<>();

  /** The cubes on the way to the last that it entered, without the root. */
  private final List<CubeNode> entered = new ArrayList<>();

  /** Makes a leader that nobody follows if {@code channel} is null. */
  Leader(Run run, CubeTree tree, Frontier frontier, Scout scout, @Nullable Channel channel) {
    ledger = run.ledger();
    this.tree = tree;
    this.frontier = frontier;
    this.scout = scout;
    this.channel = channel;
    Splitting splitting = channel == null ? Splitting.OFFLINE : Splitting.RACE;
    Part<DirectionProvider> directions = run.parts().direction(splitting);
    Part<CutoffProvider> cutoffs = run.parts().cutoff(splitting);
    direction = directions.provider().create(directions.context());
    cutoff = cutoffs.provider().create(cutoffs.context());
    Limits turn = run.limits().withWork(run.parts().tuning().turnWork());
    untilNews = channel == null ? turn : turn.withCancellation(() -> !channel.results().isEmpty());
    tree.openLeaves().forEach(pending::add);
  }

  long work() {
    return scout.work();
  }

  /**
   * Works on one cube, until it is done, a result comes in or a turn's work is spent.
   *
   * @return false if no cube is left
   */
  boolean step(boolean cutting) {
    readResults();
    while (!pending.isEmpty() && !pending.getFirst().isOpen()) {
      pending.removeFirst();
    }
    CubeNode node = pending.peekFirst();
    if (node == null) {
      return false;
    }
    enter(node);
    Finding finding = scout.examine(node, untilNews);
    if (finding instanceof Finding.Refuted) {
      if (tree.refute(node, Refuter.LOOKAHEAD, scout.log())) {
        cutoff.refuted(node.measures(), Side.LOOKAHEAD);
      }
    } else if (finding instanceof Finding.Unsplittable) {
      cutOff(CubeNode.Stage.UNSPLITTABLE);
    } else if (finding instanceof Finding.Split split) {
      if (cutting && ledger.cutsOff(cutoff, node.measures())) {
        cutOff(CubeNode.Stage.CUT_OFF);
      } else {
        split(split);
      }
    }
    return true;
  }

  /** Leaves all that it has not finished to the frontier. */
  void resign() {
    readResults();
    pending.forEach(frontier::enqueue);
    pending.clear();
  }

  /** Sends the decisions that lead to a node: one, except on the way to a leaf that was resumed. */
  private void enter(CubeNode node) {
    Deque<CubeNode> descent = new ArrayDeque<>(2);
    for (CubeNode step = node; step != null && !isEntered(step); step = step.parent()) {
      descent.push(step);
    }
    for (CubeNode step : descent) {
      entered.subList(step.size() - 1, entered.size()).clear();
      entered.add(step);
      cutoff.decided(step.size());
      if (channel != null) {
        channel.decisions().offer(new Decision(step, step.size() - 1, step.literal()));
      }
    }
  }

  private boolean isEntered(CubeNode node) {
    return node.size() == 0
        || (node.size() <= entered.size() && entered.get(node.size() - 1) == node);
  }

  private void cutOff(CubeNode.Stage stage) {
    CubeNode node = pending.removeFirst();
    tree.cutOff(node, stage);
    frontier.enqueue(node);
  }

  private void split(Finding.Split split) {
    CubeTree.Branches branches =
        tree.split(pending.removeFirst(), split, direction.positiveFirst(split));
    if (branches != null) {
      pending.addFirst(branches.second());
      pending.addFirst(branches.first());
    }
  }

  private void readResults() {
    if (channel == null) {
      return;
    }
    ProofLog log = scout.log();
    Queue<CubeNode> results = channel.results();
    for (CubeNode node = results.poll(); node != null; node = results.poll()) {
      if (tree.refute(node, Refuter.CDCL, log)) {
        cutoff.refuted(node.measures(), Side.CDCL);
      }
      if (log.enabled()) {
        // The follower's copy: the tree has its own, or a shorter one.
        log.delete(node.cube().negation(), node.size());
      }
    }
  }
}
