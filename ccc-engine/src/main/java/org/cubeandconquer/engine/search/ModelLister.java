package org.cubeandconquer.engine.search;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.spi.ModelEnumerator;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.counting.Contest;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Tuning;

/**
 * One thread's turns of an enumeration. Its solver lists the models of a leaf for a turn, and the
 * path on which it stopped becomes part of the tree: the branches that it has been through are
 * closed, and the others are leaves for any thread. So the work divides itself where the models
 * are, and the count is always that of the closed cubes.
 */
final class ModelLister {
  private final CubeSearch search;
  private final Worker worker;
  private final ModelSink sink;
  private final Limits turn;

  /** The models of this turn, and the turns in a row that had none and closed nothing. */
  private long found;

  private int barrenTurns;

  ModelLister(CubeSearch search, Worker worker, ModelSink sink, Limits turn) {
    this.search = search;
    this.worker = worker;
    this.sink = sink;
    this.turn = turn.withCancellation(() -> found > 0 && search.wantsLeaves);
  }

  /** Takes a turn, and returns false if there was no leaf to work on. */
  boolean takeTurn() {
    Contest contest = sink.contest;
    if (contest != null && contest.takeTurnIfDue(worker.index)) {
      return true;
    }
    long start = search.run.clock();
    boolean worked = listOrSplit();
    if (contest != null && worked) {
      contest.listed(search.run.clock() - start, search.tree.models());
    }
    return worked;
  }

  private boolean listOrSplit() {
    CubeNode leaf = search.nextLeaf(worker.index, 1);
    if (leaf == null) {
      search.wantsLeaves = true;
      return false;
    }
    if (Tuning.splitsABarrenCube(barrenTurns, search.wantsLeaves)) {
      barrenTurns = 0;
      if (!leaf.isUnsplittable()) {
        search.wantsLeaves = false;
        if (worker.splitter().splitAgain(leaf, null, Approach.CUBES)) {
          return true;
        }
      }
    }
    list(leaf);
    return true;
  }

  private void list(CubeNode leaf) {
    Cube cube = leaf.cube();
    BigInteger weight = sink.weight(cube);
    found = 0;
    Optional<ModelEnumerator.Rest> rest =
        worker
            .solvers
            .cdcl()
            .enumerate(cube, sink.branching, turn, model -> take(model, cube, weight));
    barrenTurns = found == 0 && rest.isPresent() ? barrenTurns + 1 : 0;
    search.tree.addModels(
        weight.multiply(BigInteger.valueOf(found)),
        () -> rest.ifPresentOrElse(left -> divide(leaf, left), () -> close(leaf)));
  }

  private boolean take(Model model, Cube cube, BigInteger weight) {
    boolean taken = sink.take(AnswerChecks.inCube(model, cube, "CDCL solver"), weight);
    found += taken ? 1 : 0;
    return taken;
  }

  private void divide(CubeNode leaf, ModelEnumerator.Rest rest) {
    CubeNode node = leaf;
    for (int place = 0; place < rest.path().size(); place++) {
      CubeTree.Halves halves =
          requireNonNull(search.tree.split(node, rest.path().literal(place), 0.5, false));
      if (rest.untried().get(place)) {
        search.unsplit.push(worker.index, halves.second());
        search.wantsLeaves = false;
      } else {
        close(halves.second());
      }
      node = halves.first();
    }
    search.unsplit.push(worker.index, node);
  }

  private void close(CubeNode node) {
    search.tree.refute(node, CubeEvent.Refuter.CONQUER, Approach.CUBES, ProofLog.NONE);
  }
}
