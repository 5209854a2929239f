package org.cubeandconquer.engine.race;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.solvers.Conquerors;
import org.cubeandconquer.engine.solvers.Scouts;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Frontier;
import org.jspecify.annotations.Nullable;

/**
 * Seats threads at the two sides of the race, a turn at a time. The race pauses while enough cubes
 * wait to be conquered, which frees its threads and bounds memory. While nobody follows, the
 * leading thread plays both sides in turn and gives them equal work.
 */
public final class Race {
  private final Run run;
  private final CubeTree tree;
  private final Frontier frontier;
  private final Scouts scouts;
  private final @Nullable Conquerors conquerors;
  private final int capacity;
  private final long turnWork;
  private final ReentrantLock leading = new ReentrantLock();
  private final ReentrantLock following = new ReentrantLock();
  private final AtomicBoolean followed = new AtomicBoolean();
  private volatile boolean paused;
  private volatile boolean over;
  private @Nullable Leader leader;
  private volatile @Nullable Follower follower;
  private long owedToFollower;

  /**
   * Prepares a race from the root of a tree.
   *
   * @param conquerors null for offline cubing, in which nobody follows
   * @param capacity the number of waiting cubes at which it pauses
   */
  public Race(
      Run run,
      CubeTree tree,
      Frontier frontier,
      Scouts scouts,
      @Nullable Conquerors conquerors,
      int capacity) {
    this.run = run;
    this.tree = tree;
    this.frontier = frontier;
    this.scouts = scouts;
    this.conquerors = conquerors;
    this.capacity = capacity;
    turnWork = run.parts().tuning().turnWork();
  }

  /** Returns whether every cube that it had is refuted or in the frontier. */
  public boolean isOver() {
    return over;
  }

  /** Plays one turn on either side, and returns false if there was none to play. */
  public boolean takeTurn(boolean cutting) {
    if (paused && frontier.queued() < Math.min(capacity, run.parts().threads())) {
      paused = false;
    }
    if (isHalted()) {
      return false;
    }
    // A thread that waits to end the race would never get between two turns of the leader.
    if (!leading.hasQueuedThreads() && leading.tryLock()) {
      try {
        lead(cutting);
      } finally {
        leading.unlock();
      }
      return true;
    }
    if (followed.compareAndSet(false, true)) {
      following.lock();
      try {
        return follow(turnWork) > 0;
      } finally {
        following.unlock();
        followed.set(false);
      }
    }
    return false;
  }

  /** Ends the race for good, and leaves its cubes to the frontier. */
  public void abandon() {
    if (over) {
      return;
    }
    leading.lock();
    try {
      if (leader != null) {
        leader.resign();
      } else if (!over) {
        tree.openLeaves().forEach(frontier::enqueue);
      }
      over = true;
    } finally {
      leading.unlock();
    }
  }

  private boolean isHalted() {
    return paused || over || run.isOver();
  }

  private void lead(boolean cutting) {
    if (over) {
      return;
    }
    Leader side = leader == null ? start() : leader;
    long end = side.work() + turnWork;
    while (side.work() < end && !isHalted()) {
      long before = side.work();
      if (!side.step(cutting)) {
        over = true;
      } else if (frontier.queued() >= capacity) {
        paused = true;
      }
      if (follower != null && !followed.get()) {
        owedToFollower += side.work() - before;
        owedToFollower -= owedToFollower > 0 ? standIn(owedToFollower) : 0;
      }
    }
  }

  private Leader start() {
    Channel channel = null;
    if (conquerors != null) {
      channel = Channel.open(run.parts().queue());
      follower = new Follower(channel, conquerors, this::isHalted);
    }
    leader = new Leader(run, tree, frontier, scouts.create(), channel);
    return leader;
  }

  /**
   * Follows from the leader's seat. It never waits, since a follower may keep the lock for long.
   */
  private long standIn(long work) {
    if (!following.tryLock()) {
      return 0;
    }
    try {
      return follow(work);
    } finally {
      following.unlock();
    }
  }

  private long follow(long work) {
    Follower side = follower;
    return side == null ? 0 : side.follow(work);
  }
}
