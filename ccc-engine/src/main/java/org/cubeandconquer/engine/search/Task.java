package org.cubeandconquer.engine.search;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent.Refuter;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Count;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.Conqueror;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;

/** One cube in a worker's hands, until it is released. */
final class Task implements ConquerTask {
  /** How the worker came by the cube. */
  enum Role {
    ALONE,
    /** It holds the cube, and expects others to join in. */
    HOST,
    /** Another worker holds the cube. */
    GUEST
  }

  private final Search search;
  private final Run run;
  private final int worker;
  private final Splitter splitter;
  private final Hand hand;
  private final CubeNode node;
  private final Role role;
  private final Cube cube;
  private final boolean steers;

  /** Whether the cube is still a leaf that is this task's to split or to give back. */
  private boolean held = true;

  private long work;
  private long solvingNanos;

  Task(Search search, int worker, Splitter splitter, Hand hand, CubeNode node, Role role) {
    this.search = search;
    this.worker = worker;
    this.splitter = splitter;
    this.hand = hand;
    this.node = node;
    this.role = role;
    run = search.run;
    cube = node.cube();
    steers = splitter.chose(node);
  }

  @Override
  public Cube cube() {
    return cube;
  }

  @Override
  public boolean isOpen() {
    run.announcer().progress(search.gauges);
    return !isSettled();
  }

  private boolean isSettled() {
    return !node.isOpen() || search.isOverFor(worker);
  }

  @Override
  public boolean solve(Limits limits) {
    Conqueror solver =
        role == Role.ALONE
            ? search.conquerors.ofCubes(worker)
            : search.conquerors.ofFormula(worker);
    Budget budget = limits.start();
    boolean counting = limits.conflicts() != Long.MAX_VALUE;
    long conflictsBefore = counting ? solver.conflicts() : 0;
    long workBefore = work;
    Limits untilStopped =
        Limits.NONE.withCancellation(() -> isSettled() || budget.exhausted(0, 0) != null);
    while (!isSettled()) {
      long conflicts = counting ? solver.conflicts() - conflictsBefore : 0;
      if (budget.exhausted(conflicts, work - workBefore) != null) {
        return false;
      }
      // In slices, so that progress is reported and the run's own limits are kept.
      long slice =
          Math.min(limits.work() - (work - workBefore), 10 * run.parts().tuning().turnWork());
      solveSlice(
          solver, untilStopped.withWork(slice).withConflicts(limits.conflicts() - conflicts));
    }
    return true;
  }

  private void solveSlice(Conqueror solver, Limits limits) {
    long workBefore = solver.work();
    long start = run.clock();
    OptionalInt refuted = solver.solve(cube, limits);
    work += solver.work() - workBefore;
    solvingNanos += run.clock() - start;
    charge();
    if (refuted.isPresent()) {
      search.tree.refute(node.ancestor(refuted.getAsInt()), Refuter.CONQUER, solver.log());
    }
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public boolean split() {
    if (role == Role.GUEST) {
      return false;
    }
    if (held && !isSettled()) {
      charge();
      held = !splitter.splitAgain(node);
      hand.book(Phase.CUBE);
      return !held;
    }
    return true;
  }

  @Override
  public List<ConquerTask> split(Finding.Split split) {
    int variable = split.variable();
    if (variable < 1 || cube.contains(variable) || cube.contains(-variable)) {
      throw new IllegalArgumentException("the cube " + cube + " cannot be split on " + variable);
    }
    CubeTree.Branches halves = null;
    if (role != Role.GUEST && held && !isSettled()) {
      node.measure(split);
      halves = search.tree.split(node, split, true);
      held = false;
    }
    release();
    if (halves == null) {
      return List.of();
    }
    run.ledger().count(Count.SPLIT_AGAIN);
    halves.first().advance(CubeNode.Stage.CUT_OFF);
    halves.second().advance(CubeNode.Stage.CUT_OFF);
    return List.of(hand.take(halves.first(), Role.ALONE), hand.take(halves.second(), Role.ALONE));
  }

  @Override
  public void spent(long moreWork, Duration time) {
    if (moreWork < 0 || time.isNegative()) {
      throw new IllegalArgumentException("neither work nor time can be negative");
    }
    work += moreWork;
    run.spend(0, moreWork);
    node.charge(time.toNanos());
    run.ledger().bookElsewhere(Phase.CONQUER, time);
  }

  @Override
  public void refuted(Cube failed) {
    charge();
    if (run.isProving()) {
      throw new SolverException(
          "the conquer strategy refuted a cube without a proof, though one was asked for");
    }
    search.tree.refute(
        node.ancestor(Solvers.prefixWith(failed, cube, "conquer strategy")),
        Refuter.CONQUER,
        ProofLog.NONE);
  }

  @Override
  public void satisfied(Model model) {
    run.satisfied(Solvers.inCube(model, cube, "conquer strategy"));
  }

  @Override
  public void release() {
    if (!hand.drop(this)) {
      return;
    }
    hand.book(Phase.CONQUER);
    if (role != Role.GUEST && !run.isOver()) {
      if (held && node.isOpen()) {
        search.frontier.push(worker, node);
      } else if (steers && work > 0) {
        splitter.conquered(node, work, solvingNanos);
        hand.book(Phase.CUBE);
      }
    }
    held = false;
  }

  /** Charges the cube with the time since the last booking, and books it. */
  private void charge() {
    node.charge(hand.book(Phase.CONQUER));
  }
}
