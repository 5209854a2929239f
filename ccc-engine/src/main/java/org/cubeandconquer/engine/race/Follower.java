package org.cubeandconquer.engine.race;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.solvers.Conqueror;
import org.cubeandconquer.engine.solvers.Conquerors;

/** CDCL's side of the race. */
final class Follower {
  private final Channel channel;
  private final Conquerors conquerors;
  private final BooleanSupplier stopped;
  private final Limits untilNews;

  /** The decisions that make the cube that it works on. */
  private final List<Decision> stack = new ArrayList<>();

  /** Makes a follower that leaves off as soon as {@code stopped} holds. */
  Follower(Channel channel, Conquerors conquerors, BooleanSupplier stopped) {
    this.channel = channel;
    this.conquerors = conquerors;
    this.stopped = stopped;
    Queue<Decision> decisions = channel.decisions();
    untilNews = Limits.NONE.withCancellation(() -> !decisions.isEmpty() || stopped.getAsBoolean());
  }

  /** Follows for about an amount of work, and returns the work that it did. */
  long follow(long work) {
    Conqueror solver = conquerors.borrowRacer();
    long start = solver.work();
    while (solver.work() - start < work && !stopped.getAsBoolean()) {
      readDecisions();
      long since = System.nanoTime();
      OptionalInt refuted = solver.solve(cube(), untilNews.withWork(start + work - solver.work()));
      if (!stack.isEmpty()) {
        stack.get(stack.size() - 1).id().charge(System.nanoTime() - since);
      }
      if (refuted.isPresent()) {
        report(refuted.getAsInt(), solver.log());
      }
    }
    long done = solver.work() - start;
    conquerors.returnRacer(solver);
    return done;
  }

  private void readDecisions() {
    Queue<Decision> decisions = channel.decisions();
    for (Decision next = decisions.poll(); next != null; next = decisions.poll()) {
      // A deeper level lies below a cube that this side has refuted.
      if (next.level() <= stack.size()) {
        cutBackTo(next.level());
        stack.add(next);
      }
    }
  }

  /** Sends the id of a refuted prefix, and carries on with its parent. */
  private void report(int size, ProofLog log) {
    cutBackTo(size);
    if (log.enabled()) {
      log.add(cube().negation(), size);
      log.publish();
    }
    channel.results().offer(stack.remove(size - 1).id());
  }

  private void cutBackTo(int size) {
    stack.subList(size, stack.size()).clear();
  }

  private Cube cube() {
    int[] literals = new int[stack.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = stack.get(i).literal();
    }
    return Cube.of(literals);
  }
}
