package org.cubeandconquer.engine.search;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.Verification.Lemma;
import org.cubeandconquer.engine.run.CubeCount;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.solvers.VariableTally;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Sharing;
import org.jspecify.annotations.Nullable;

/** One cube in a conquer strategy's hands, until it is released. */
final class CubeTask implements ConquerTask {
  /** How the worker came by the cube. */
  enum Role {
    ALONE,
    /** It holds the cube, and expects others to join in. */
    HOST,
    /** Another worker holds the cube. */
    GUEST
  }

  private final CubeSearch search;
  private final Run run;
  private final Worker worker;
  private final CubeNode node;
  private final Cube cube;
  private final Role role;

  /** Whether the worker's own cutoff chose the cube, and so should hear what it costs. */
  private final boolean chosen;

  /** Whether the cube is still a leaf that is this task's to split or to give back. */
  private boolean held;

  /** The variables of what CDCL has learned in a trial: a call with a limit on conflicts. */
  private @Nullable VariableTally trial;

  private long work;

  CubeTask(CubeSearch search, Worker worker, CubeNode node, Role role, boolean chosen) {
    this.search = search;
    this.worker = worker;
    this.node = node;
    this.role = role;
    this.chosen = chosen;
    run = search.run;
    cube = node.cube();
    held = role != Role.GUEST;
  }

  @Override
  public Cube cube() {
    return cube;
  }

  @Override
  public double share() {
    return node.share();
  }

  @Override
  public boolean isOpen() {
    run.listener().progress(search.progress);
    return !isSettled();
  }

  private boolean isSettled() {
    return !node.isOpen() || search.isOverFor(worker.index);
  }

  /** Works in slices, so that progress is reported and the run's own limits are kept. */
  @Override
  public boolean solve(Limits limits) {
    CdclAdapter cdcl = worker.solvers.cdclOfCubes();
    Budget budget = limits.start();
    boolean counting = limits.conflicts() != Long.MAX_VALUE;
    long conflictsBefore = counting ? cdcl.conflicts() : 0;
    long workBefore = work;
    trial = counting ? new VariableTally() : null;
    Limits untilStopped =
        Limits.NONE.withCancellation(() -> isSettled() || budget.exhausted(0, 0) != null);
    while (!isSettled()) {
      long conflicts = counting ? cdcl.conflicts() - conflictsBefore : 0;
      if (budget.exhausted(conflicts, work - workBefore) != null) {
        return false;
      }
      long slice = Math.min(limits.work() - (work - workBefore), run.tuning().sliceWork());
      solveSlice(cdcl, untilStopped.withWork(slice).withConflicts(limits.conflicts() - conflicts));
    }
    return true;
  }

  private void solveSlice(CdclAdapter cdcl, Limits limits) {
    // Solvers that join on one cube are a portfolio.
    boolean joint = role != Role.ALONE && search.cubeSharing != Sharing.NONE;
    long workBefore = cdcl.work();
    cdcl.tallyInto(trial);
    OptionalInt refuted = cdcl.solve(cube, joint ? Sharing.PORTFOLIO : search.cubeSharing, limits);
    cdcl.tallyInto(null);
    work += cdcl.work() - workBefore;
    node.charge(0, cdcl.work() - workBefore);
    charge();
    refuted.ifPresent(size -> refutePrefix(size, cdcl.log()));
  }

  private void refutePrefix(int size, ProofLog log) {
    search.tree.refute(node.ancestor(size), CubeEvent.Refuter.CONQUER, worker.approach(), log);
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public boolean split() {
    if (held && !isSettled()) {
      charge();
      held = !worker.splitter().splitAgain(node, trial, worker.approach());
      worker.book(Phase.CUBE);
      return !held;
    }
    return role != Role.GUEST;
  }

  @Override
  public List<ConquerTask> split(Finding.Split split) {
    int variable = split.variable();
    checkArgument(
        variable >= 1 && !cube.contains(variable) && !cube.contains(-variable),
        "the cube %s cannot be split on %s",
        cube,
        variable);
    CubeTree.Halves halves = null;
    if (held && !isSettled()) {
      halves = search.tree.split(node, split, true);
      held = false;
    }
    release();
    if (halves == null) {
      return List.of();
    }
    run.statistics().count(CubeCount.SPLIT_AGAIN);
    return List.of(
        worker.take(halves.first(), Role.ALONE), worker.take(halves.second(), Role.ALONE));
  }

  @Override
  public void spent(long moreWork, Duration time) {
    checkArgument(moreWork >= 0 && !time.isNegative(), "neither work nor time can be negative");
    work += moreWork;
    run.spend(0, moreWork);
    node.charge(time.toNanos(), moreWork);
    run.statistics().book(Phase.CONQUER, time.toNanos());
  }

  @Override
  public void refuted(Cube failed) {
    charge();
    if (run.isProving()) {
      throw new SolverException(
          "the conquer strategy refuted a cube without a proof, though one was asked for");
    }
    refutePrefix(AnswerChecks.prefixWith(failed, cube, "conquer strategy"), ProofLog.NONE);
  }

  @Override
  public void refutedBy(InputStream proof) throws IOException {
    if (!run.verifying().isOn() || run.writesProof()) {
      refuted();
    } else {
      closeAsProved(run.verifying().refute(cube, proof));
    }
  }

  @Override
  public void refutedAndVerified() {
    if (!run.verifying().isOn() || run.writesProof() || run.recipe().hasOutsideChecker()) {
      refuted();
    } else {
      closeAsProved(run.verifying().recall(cube.negation()));
    }
  }

  private void closeAsProved(@Nullable Lemma negation) {
    node.proved(negation);
    charge();
    refutePrefix(cube.size(), ProofLog.NONE);
  }

  @Override
  public void satisfied(Model model) {
    if (run.isAnswer(AnswerChecks.inCube(model, cube, "conquer strategy"))) {
      run.satisfied(model);
    } else {
      solve(Limits.NONE);
    }
  }

  @Override
  public void release() {
    if (!worker.drop(this)) {
      return;
    }
    worker.book(Phase.CONQUER);
    if (held && node.isOpen()) {
      search.cutOff.push(worker.index, node);
    } else if (chosen && work > 0 && !search.isOverFor(worker.index)) {
      worker.splitter().conquered(node, work);
      worker.book(Phase.CUBE);
    }
    held = false;
  }

  /** Charges the cube with the time since the last booking, and books it. */
  private void charge() {
    node.charge(worker.book(Phase.CONQUER), 0);
  }
}
