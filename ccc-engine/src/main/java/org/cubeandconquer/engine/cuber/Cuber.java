package org.cubeandconquer.engine.cuber;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent.Refuter;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.engine.race.Race;
import org.cubeandconquer.engine.run.Crew;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.search.Gauges;
import org.cubeandconquer.engine.solvers.Conquerors;
import org.cubeandconquer.engine.solvers.Scout;
import org.cubeandconquer.engine.solvers.Scouts;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Frontier;
import org.jspecify.annotations.Nullable;

/** Runs the race, or lookahead alone, for the sake of its cubes. */
public final class Cuber implements AutoCloseable {
  private static final long NAP_NANOS = 100_000;

  private final Run run;
  private final CubeTree tree;
  private final Frontier frontier = new Frontier(1);
  private final Scouts scouts;
  private final Conquerors conquerors;
  private final Race race;
  private final Progress progress;

  /**
   * Prepares to split a formula.
   *
   * @param splittable null for all variables
   * @param lazy whether it will be asked for one cube at a time
   */
  public Cuber(
      Run run, Formula formula, @Nullable BitSet splittable, boolean offline, boolean lazy) {
    this.run = run;
    tree = new CubeTree(run, List.of(Cube.EMPTY));
    scouts = new Scouts(run, formula, splittable);
    conquerors = new Conquerors(run, formula, false, false);
    race =
        new Race(
            run, tree, frontier, scouts, offline ? null : conquerors, lazy ? 1 : Integer.MAX_VALUE);
    progress = new Gauges(run, formula, run.parts().threads(), tree);
  }

  /** Splits down to the cutoff, or into just {@code maxLeaves} cubes, and returns the root. */
  public CubeNode all(int threads, long maxLeaves, int maxDepth) {
    AtomicBoolean tooMany = new AtomicBoolean();
    Crew.run(
        run,
        threads,
        worker -> {
          while (!race.isOver() && !run.isOver() && !tooMany.get()) {
            takeTurn();
            tooMany.compareAndSet(false, tree.leaves() > maxLeaves);
          }
        });
    race.abandon();
    return tooMany.get() ? largestFirst(maxLeaves, maxDepth) : tree.roots().get(0);
  }

  /** Returns the next open cube, or null after the last. Once the run is over, none is split. */
  public @Nullable Cube next() {
    CubeNode node = frontier.take(0, 1);
    while (node == null && !race.isOver()) {
      if (run.isOver()) {
        race.abandon();
      } else {
        takeTurn();
      }
      node = frontier.take(0, 1);
    }
    return node == null ? null : node.cube();
  }

  private void takeTurn() {
    long start = System.nanoTime();
    if (race.takeTurn(true)) {
      run.ledger().book(Phase.CUBE, start);
      run.announcer().progress(progress);
      run.memory().check();
    } else {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  /** Starts again: cutting a depth-first walk short would leave half the space as one cube. */
  private CubeNode largestFirst(long maxLeaves, int maxDepth) {
    long start = System.nanoTime();
    CubeTree even = new CubeTree(run, List.of(Cube.EMPTY));
    Scout scout = scouts.create();
    Part<DirectionProvider> part = run.parts().direction(Splitting.OFFLINE);
    DirectionHeuristic direction = part.provider().create(part.context());
    Queue<CubeNode> open = new PriorityQueue<>(Comparator.comparingDouble(node -> -node.share()));
    open.addAll(even.roots());
    while (!open.isEmpty() && even.leaves() < maxLeaves && !run.isOver()) {
      CubeNode node = open.remove();
      Finding finding = scout.examine(node, run.limits());
      if (finding instanceof Finding.Refuted) {
        even.refute(node, Refuter.LOOKAHEAD, scout.log());
      } else if (finding instanceof Finding.Split split && node.size() < maxDepth) {
        CubeTree.Branches branches = even.split(node, split, direction.positiveFirst(split));
        if (branches != null) {
          open.add(branches.first());
          open.add(branches.second());
        }
      }
    }
    run.ledger().book(Phase.CUBE, start);
    return even.roots().get(0);
  }

  @Override
  public void close() {
    scouts.close();
    conquerors.close();
  }
}
