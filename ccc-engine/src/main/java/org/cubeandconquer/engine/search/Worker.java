package org.cubeandconquer.engine.search;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.solvers.LookaheadAdapter;
import org.cubeandconquer.engine.solvers.ThreadSolvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Plan;
import org.cubeandconquer.predictor.policy.Sharing;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * One thread's loop. It follows the policy's plans, a turn at a time, until it has a cube for the
 * conquer strategy. All that a turn achieves is in the tree and the solvers, so a change of plan
 * loses no work.
 */
final class Worker implements ConquerWorker {
  final int index;
  final ThreadSolvers solvers;
  private final CubeSearch search;
  private final Run run;
  private final Limits turn;
  private final Set<CubeTask> tasks = new LinkedHashSet<>();
  private @Nullable Splitter splitter;
  private @Nullable ModelLister lister;
  private @Nullable Plan plan;
  private @Nullable CubeNode root;
  private long nap = Tuning.SHORTEST_NAP_NANOS;

  /** The readings of the run's two clocks up to which this thread's time is booked. */
  private long bookedClock;

  private long bookedTime;

  Worker(CubeSearch search, int index) {
    this.search = search;
    this.index = index;
    run = search.run;
    solvers = search.solvers.of(index);
    turn = run.limits().withWork(run.tuning().turnWork());
  }

  /**
   * Works for a few milliseconds, and perhaps returns a cube to conquer.
   *
   * @param wanted how many neighbouring cubes to set aside; 0 if this thread conquers none
   */
  @Nullable CubeNode takeTurn(int wanted) {
    solvers.shedIfAsked();
    if (search.searcher != null && search.searcher.takeIfDue(turn)) {
      return null;
    }
    Plan next = search.plan(index, plan);
    plan = next;
    skipTime();
    return switch (next.step()) {
      case SOLVE_ROOT -> solveRoot();
      case SPLIT -> split(next, wanted);
      case CUBE -> cube(next, wanted);
      case CONQUER -> waitingCube(wanted);
      case ENUMERATE -> enumerate();
    };
  }

  private @Nullable CubeNode solveRoot() {
    CubeNode open = root != null && root.isOpen() ? root : search.nextOpenRoot();
    root = open;
    if (open != null) {
      CdclAdapter cdcl = solvers.cdcl();
      Sharing sharing = open.isGiven() ? Sharing.CUBES : Sharing.PORTFOLIO;
      boolean refuted = cdcl.solve(open.cube(), sharing, turn).isPresent();
      long nanos = book(open.isGiven() ? Phase.CONQUER : Phase.CDCL);
      open.charge(open.isGiven() ? nanos : 0, 0);
      if (refuted) {
        search.tree.refute(open, CubeEvent.Refuter.CONQUER, Approach.CDCL, cdcl.log());
      }
    }
    return null;
  }

  private @Nullable CubeNode split(Plan next, int wanted) {
    CubeTree.Sample sample = search.tree.takeSample();
    if (sample != null) {
      run.tuner().holdRound(sample.closedBy(), new CubeReplay(search, sample.node()));
      // It closed nothing, and must not count against the conqueror's pace.
      bookedClock = run.clock();
      book(Phase.CUBE);
      return null;
    }
    // A thread that conquers nothing is of use only where lookahead goes on to the leaves.
    CubeNode leaf =
        wanted > 0 || !next.cutsOff() ? search.nextLeaf(index, Math.max(1, wanted), next) : null;
    if (leaf == null) {
      return rest();
    }
    CubeNode ready = Splitter.isReady(leaf, next) ? leaf : splitter().walk(leaf, next, turn);
    book(Phase.CUBE);
    if (ready != null && wanted == 0) {
      search.cutOff.enqueue(ready);
      return rest();
    }
    return ready;
  }

  private @Nullable CubeNode cube(Plan next, int wanted) {
    if (!search.cuberOf(index).takeTurn(index, next)) {
      return waitingCube(wanted);
    }
    book(Phase.CUBE);
    return null;
  }

  private @Nullable CubeNode enumerate() {
    if (lister == null) {
      lister = new ModelLister(search, this, requireNonNull(search.assignment.sink()), turn);
    }
    if (!lister.takeTurn()) {
      return rest();
    }
    book(Phase.CONQUER);
    return null;
  }

  private @Nullable CubeNode waitingCube(int wanted) {
    CubeNode cube = wanted > 0 ? search.cutOff.take(index, wanted) : null;
    return cube == null ? rest() : cube;
  }

  private @Nullable CubeNode rest() {
    LockSupport.parkNanos(nap);
    nap = Math.min(Tuning.LONGEST_NAP_NANOS, 2 * nap);
    return null;
  }

  @Override
  public @Nullable ConquerTask next(int neighbours) {
    checkArgument(neighbours >= 1, "ask for 1 or more neighbours, not %s", neighbours);
    return nextTask(neighbours, CubeTask.Role.ALONE);
  }

  @Override
  public @Nullable ConquerTask join() {
    return nextTask(1, CubeTask.Role.HOST);
  }

  private @Nullable CubeTask nextTask(int neighbours, CubeTask.Role role) {
    releaseAll();
    while (!search.isOverFor(index)) {
      CubeNode shared = role == CubeTask.Role.HOST ? cubeOfAnother() : null;
      if (shared != null) {
        skipTime();
        return take(shared, CubeTask.Role.GUEST);
      }
      CubeNode cube = takeTurn(neighbours);
      if (cube != null) {
        search.inHand.set(index, cube);
        return take(cube, role);
      }
    }
    return null;
  }

  private @Nullable CubeNode cubeOfAnother() {
    for (int other = 0; other < search.threads(); other++) {
      CubeNode cube = search.inHand.get(other);
      if (cube != null && cube.isOpen()) {
        return cube;
      }
    }
    return null;
  }

  @Override
  public @Nullable ConquerTask poll() {
    run.listener().progress(search.progress);
    if (search.isOverFor(index)) {
      releaseAll();
      return null;
    }
    CubeNode cube = takeTurn(1);
    skipTime();
    return cube == null ? null : take(cube, CubeTask.Role.ALONE);
  }

  /** Works without conquering, until the search ends or this thread is retired. */
  void assist() {
    releaseAll();
    while (!search.isOverFor(index)) {
      takeTurn(0);
    }
    if (index >= run.memory().threads()) {
      solvers.close();
    }
  }

  CubeTask take(CubeNode cube, CubeTask.Role role) {
    CubeTask task =
        new CubeTask(search, this, cube, role, splitter != null && splitter.chose(cube));
    tasks.add(task);
    return task;
  }

  /** Returns whether it held the task. */
  boolean drop(CubeTask task) {
    return tasks.remove(task);
  }

  private void releaseAll() {
    search.inHand.set(index, null);
    List.copyOf(tasks).forEach(CubeTask::release);
  }

  Splitter splitter() {
    LookaheadAdapter lookahead = solvers.lookahead();
    if (splitter == null || splitter.lookahead != lookahead) {
      splitter = new Splitter(search, index, lookahead);
    }
    return splitter;
  }

  Approach approach() {
    return plan == null ? Approach.CUBES : plan.approach();
  }

  /** Books the time since the last booking, sees to what is due, and returns that time. */
  long book(Phase phase) {
    Approach approach = approach();
    long nanos = Math.max(1, run.now() - bookedTime);
    long clocked = run.clock() - bookedClock;
    run.statistics().book(approach, clocked);
    run.tuner().note(approach, clocked / 1e9, 0);
    run.statistics().book(phase, nanos);
    run.listener().tell(to -> to.worked(index, approach, phase, nanos));
    run.memory().check();
    run.listener().progress(search.progress);
    nap = Tuning.SHORTEST_NAP_NANOS;
    skipTime();
    return nanos;
  }

  /** Leaves the time since the last booking out of the next. */
  private void skipTime() {
    bookedTime = run.now();
    bookedClock = run.clock();
  }
}
