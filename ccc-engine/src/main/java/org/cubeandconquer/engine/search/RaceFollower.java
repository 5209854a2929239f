package org.cubeandconquer.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.predictor.policy.Sharing;

/** CDCL's side of the race. Any thread can play it, with its own solver. */
final class RaceFollower {
  private final CubeSearch search;
  private final Queue<CubeRace.Decision> decisions;
  private final Queue<CubeNode> results;
  private final Limits untilNews;
  private final ReentrantLock following = new ReentrantLock();

  /** The decisions that make the cube that it works on. */
  private final List<CubeRace.Decision> stack = new ArrayList<>();

  RaceFollower(CubeSearch search, Queue<CubeRace.Decision> decisions, Queue<CubeNode> results) {
    this.search = search;
    this.decisions = decisions;
    this.results = results;
    untilNews = Limits.NONE.withCancellation(() -> !decisions.isEmpty() || search.isOver());
  }

  boolean isBusy() {
    return following.isLocked();
  }

  /** Follows for about an amount of work, and returns what it did: none, if another thread is. */
  long follow(int thread, long work) {
    if (!following.tryLock()) {
      return 0;
    }
    try {
      CdclAdapter cdcl = search.solvers.of(thread).cdcl();
      long start = cdcl.work();
      while (cdcl.work() - start < work && !search.isOver()) {
        readDecisions();
        solve(cdcl, untilNews.withWork(start + work - cdcl.work()));
      }
      return cdcl.work() - start;
    } finally {
      following.unlock();
    }
  }

  private void readDecisions() {
    for (CubeRace.Decision next = decisions.poll(); next != null; next = decisions.poll()) {
      // A deeper level lies below a cube that this side has refuted.
      if (next.level() <= stack.size()) {
        cutBackTo(next.level());
        stack.add(next);
      }
    }
  }

  /** Solves the newest cube. If it refutes a prefix, it sends that and goes on with its parent. */
  private void solve(CdclAdapter cdcl, Limits limits) {
    long since = search.run.now();
    OptionalInt refuted = cdcl.solve(cube(), Sharing.CUBES, limits);
    if (!stack.isEmpty()) {
      stack.get(stack.size() - 1).id().charge(search.run.now() - since, 0);
    }
    if (refuted.isPresent()) {
      int size = refuted.getAsInt();
      cutBackTo(size);
      if (cdcl.log().enabled()) {
        RunLog log = RunLog.of(cdcl.log());
        stack.get(size - 1).id().proved(log.prove(cube().negation(), size));
        log.file().add(cube().negation(), size);
        log.publish();
      }
      results.offer(stack.remove(size - 1).id());
    }
  }

  private void cutBackTo(int size) {
    stack.subList(size, stack.size()).clear();
  }

  private Cube cube() {
    int[] literals = new int[stack.size()];
    Arrays.setAll(literals, level -> stack.get(level).literal());
    return Cube.of(literals);
  }
}
