package org.cubeandconquer.engine.search;

import java.util.concurrent.locks.LockSupport;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.engine.race.Race;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.tree.CubeNode;
import org.jspecify.annotations.Nullable;

/** One thread's loop: it does what the predictor says until it has a cube for the strategy. */
final class Worker implements ConquerWorker {
  private static final long SHORTEST_NAP_NANOS = 50_000;
  private static final long LONGEST_NAP_NANOS = 2_000_000;

  private final Search search;
  private final Run run;
  private final int index;
  private final Splitter splitter;
  private final Hand hand;
  private final Limits turn;
  private Approach approach = Approach.CUBES;
  private long nap = SHORTEST_NAP_NANOS;

  Worker(Search search, int index) {
    this.search = search;
    this.index = index;
    run = search.run;
    splitter = new Splitter(search, index);
    hand = new Hand(search, index, splitter);
    turn = run.limits().withWork(run.parts().tuning().turnWork());
  }

  @Override
  public @Nullable ConquerTask next(int neighbours) {
    if (neighbours < 1) {
      throw new IllegalArgumentException("ask for 1 or more neighbours, not " + neighbours);
    }
    return nextTask(neighbours, false);
  }

  @Override
  public @Nullable ConquerTask join() {
    return nextTask(1, true);
  }

  @Override
  public @Nullable ConquerTask poll() {
    run.announcer().progress(search.gauges);
    if (search.isOverFor(index)) {
      handBack();
      return null;
    }
    CubeNode node = takeTurn(1);
    hand.startClock(approach);
    return node == null ? null : hand.take(node, Task.Role.ALONE);
  }

  /** Works without conquering, until the search ends or this worker is retired. */
  void assist() {
    handBack();
    while (!search.isOverFor(index)) {
      takeTurn(0);
    }
    if (!search.isOver()) {
      splitter.release();
      search.conquerors.release(index);
    }
  }

  private @Nullable Task nextTask(int neighbours, boolean joining) {
    handBack();
    while (!search.isOverFor(index)) {
      CubeNode shared = joining ? cubeOfAnother() : null;
      CubeNode node = shared == null ? takeTurn(neighbours) : shared;
      if (node != null) {
        Task.Role role =
            shared != null ? Task.Role.GUEST : joining ? Task.Role.HOST : Task.Role.ALONE;
        search.inHand.set(index, shared == null ? node : null);
        hand.startClock(approach);
        return hand.take(node, role);
      }
    }
    return null;
  }

  private void handBack() {
    search.inHand.set(index, null);
    hand.releaseAll();
  }

  private @Nullable CubeNode cubeOfAnother() {
    for (int other = 0; other < search.inHand.length(); other++) {
      CubeNode node = search.inHand.get(other);
      if (node != null && node.isOpen()) {
        return node;
      }
    }
    return null;
  }

  /** Works for a few milliseconds. Returns a cube to conquer, unless {@code wanted} is 0. */
  private @Nullable CubeNode takeTurn(int wanted) {
    search.conquerors.tend(index);
    approach = search.approachOf(index);
    long clock = run.clock();
    long start = System.nanoTime();
    CubeNode ready = null;
    if (approach == Approach.CDCL) {
      search.conquerors.ofFormula(index).solve(Cube.EMPTY, turn);
    } else if (!race()) {
      boolean toLeaves = approach == Approach.LOOKAHEAD;
      CubeNode node =
          wanted > 0 || toLeaves ? search.frontier.take(index, Math.max(1, wanted)) : null;
      if (node == null) {
        return rest();
      }
      ready = splitter.walk(node, toLeaves);
      if (ready != null && wanted == 0) {
        search.frontier.enqueue(ready);
        return rest();
      }
    }
    nap = SHORTEST_NAP_NANOS;
    search.gauges.book(
        index, approach, approach == Approach.CDCL ? Phase.CDCL : Phase.CUBE, clock, start);
    return ready;
  }

  /** Returns whether it took a turn in the race. */
  private boolean race() {
    Race race = search.race;
    if (race == null) {
      return false;
    }
    if (approach == Approach.CCC || approach == Approach.CCC_INF) {
      return race.takeTurn(approach == Approach.CCC);
    }
    race.abandon();
    return false;
  }

  private @Nullable CubeNode rest() {
    LockSupport.parkNanos(nap);
    nap = Math.min(LONGEST_NAP_NANOS, 2 * nap);
    return null;
  }
}
