package org.cubeandconquer.engine.search;

import org.cubeandconquer.api.CubeEvent.Refuter;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.engine.run.Count;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.solvers.Scout;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.jspecify.annotations.Nullable;

/** One worker's lookahead outside the race. It makes its parts when it first needs them. */
final class Splitter {
  private final Search search;
  private final Run run;
  private final int worker;
  private final long turnWork;
  private final Limits turn;
  private final Duel duel;
  private @Nullable Scout scout;
  private @Nullable DirectionHeuristic direction;
  private @Nullable CutoffHeuristic cutoff;

  private @Nullable CubeNode chosen;

  Splitter(Search search, int worker) {
    this.search = search;
    this.worker = worker;
    run = search.run;
    turnWork = run.parts().tuning().turnWork();
    turn = run.limits().withWork(turnWork);
    duel = new Duel(run, search.gauges);
  }

  /**
   * Walks down from a node for one turn, and on through the worker's other cubes.
   *
   * @param toLeaves whether to ignore the cutoff
   * @return a cube to conquer, or null with all that it has not finished back in the frontier
   */
  @Nullable CubeNode walk(CubeNode from, boolean toLeaves) {
    long end = work() + turnWork;
    for (CubeNode node = from; node != null; node = search.frontier.take(worker, 1)) {
      if (node.stage() == CubeNode.Stage.UNSPLITTABLE
          || (node.stage() == CubeNode.Stage.CUT_OFF && !toLeaves)) {
        return node;
      }
      Finding finding = scout().examine(node, turn);
      if (finding instanceof Finding.Unsplittable) {
        search.tree.cutOff(node, CubeNode.Stage.UNSPLITTABLE);
        return node;
      } else if (finding instanceof Finding.Split split) {
        if (!toLeaves && run.ledger().cutsOff(cutoff(), node.measures())) {
          search.tree.cutOff(node, CubeNode.Stage.CUT_OFF);
          chosen = node;
          return node;
        }
        branch(node, split, CubeNode.Stage.NEW);
        if (!toLeaves) {
          cutoff().decided(node.size() + 1);
        }
      } else if (finding instanceof Finding.Refuted) {
        if (search.tree.refute(node, Refuter.LOOKAHEAD, scout().log()) && !toLeaves) {
          cutoff().refuted(node.measures(), Side.LOOKAHEAD);
        }
      } else {
        search.frontier.push(worker, node);
        break;
      }
      if (work() >= end) {
        break;
      }
    }
    return null;
  }

  /** Splits a cube that proved hard, and returns false if that cannot be done. */
  boolean splitAgain(CubeNode node) {
    if (node.stage() == CubeNode.Stage.UNSPLITTABLE) {
      return false;
    }
    Finding finding = scout().examine(node, run.limits().withCancellation(() -> !node.isOpen()));
    if (finding instanceof Finding.Unsplittable) {
      node.advance(CubeNode.Stage.UNSPLITTABLE);
      return false;
    } else if (finding instanceof Finding.Split split) {
      run.ledger().count(Count.SPLIT_AGAIN);
      branch(node, split, CubeNode.Stage.CUT_OFF);
    } else if (finding instanceof Finding.Refuted) {
      search.tree.refute(node, Refuter.LOOKAHEAD, scout().log());
    }
    return true;
  }

  /** Returns whether its cutoff chose this cube last, and so should hear what it costs. */
  boolean chose(CubeNode node) {
    return node == chosen;
  }

  /** Hears what was spent on a cube that it chose, before that was refuted or given up. */
  void conquered(CubeNode node, long work, long nanos) {
    cutoff().conquered(node.measures(), work, scout().workPerNode());
    if (!node.isOpen()) {
      duel.offer(scout(), node, nanos);
    }
  }

  /** Frees its lookahead solver. */
  void release() {
    if (scout != null) {
      search.scouts.release(scout);
      scout = null;
    }
  }

  private void branch(CubeNode node, Finding.Split split, CubeNode.Stage stage) {
    CubeTree.Branches branches = search.tree.split(node, split, direction().positiveFirst(split));
    if (branches != null) {
      branches.first().advance(stage);
      branches.second().advance(stage);
      search.frontier.push(worker, branches.second());
      search.frontier.push(worker, branches.first());
    }
  }

  private long work() {
    return scout == null ? 0 : scout.work();
  }

  private Scout scout() {
    if (scout == null) {
      scout = search.scouts.create();
    }
    return scout;
  }

  private DirectionHeuristic direction() {
    if (direction == null) {
      Part<DirectionProvider> part = run.parts().direction(Splitting.ON_DEMAND);
      direction = part.provider().create(part.context());
    }
    return direction;
  }

  private CutoffHeuristic cutoff() {
    if (cutoff == null) {
      Part<CutoffProvider> part = run.parts().cutoff(Splitting.ON_DEMAND);
      cutoff = part.provider().create(part.context());
    }
    return cutoff;
  }
}
