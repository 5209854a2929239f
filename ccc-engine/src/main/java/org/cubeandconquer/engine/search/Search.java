package org.cubeandconquer.engine.search;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.engine.race.Race;
import org.cubeandconquer.engine.run.Crew;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.solvers.Conquerors;
import org.cubeandconquer.engine.solvers.Scouts;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Frontier;
import org.jspecify.annotations.Nullable;

/** The cubes of one formula, and the threads that work on them. */
public final class Search implements ConquerJob, AutoCloseable {
  final Run run;
  final CubeTree tree;
  final Frontier frontier;
  final Scouts scouts;
  final Conquerors conquerors;
  final Gauges gauges;
  final @Nullable Race race;

  /** The cube that each worker is conquering. */
  final AtomicReferenceArray<@Nullable CubeNode> inHand;

  private final Formula formula;
  private final int threads;
  private final CubeNode.Stage firstStage;
  private final Predictor predictor;
  private final AtomicInteger activeBodies = new AtomicInteger();
  private boolean started;

  private Search(Run run, Formula formula, Conquerors conquerors, Predictor predictor, Plan plan) {
    this.run = run;
    this.formula = formula;
    this.conquerors = conquerors;
    this.predictor = predictor;
    threads = plan.threads;
    firstStage = plan.stage;
    tree = new CubeTree(run, plan.roots);
    frontier = new Frontier(threads);
    scouts = new Scouts(run, formula, null);
    gauges = new Gauges(run, formula, threads, tree);
    inHand = new AtomicReferenceArray<>(threads);
    if (plan.splitting == Splitting.ON_DEMAND) {
      race = null;
    } else {
      Conquerors follower = plan.splitting == Splitting.RACE ? conquerors : null;
      race = new Race(run, tree, frontier, scouts, follower, run.parts().tuning().queuedCubes());
    }
  }

  /**
   * How a search begins.
   *
   * @param stage what the roots begin as, where there is no race
   */
  private record Plan(List<Cube> roots, Splitting splitting, int threads, CubeNode.Stage stage) {}

  /**
   * Returns the search of a whole formula.
   *
   * @param offline whether the cubes of {@link Approach#CCC} are made without CDCL
   */
  public static Search of(
      Run run, Formula formula, Conquerors conquerors, Predictor predictor, boolean offline) {
    Splitting splitting = offline ? Splitting.OFFLINE : Splitting.RACE;
    Plan plan = new Plan(List.of(Cube.EMPTY), splitting, run.parts().threads(), CubeNode.Stage.NEW);
    return new Search(run, formula, conquerors, predictor, plan);
  }

  /**
   * Returns the search of some given cubes. It ends, but the run does not, when all are refuted.
   */
  public static Search ofCubes(
      Run run, Formula formula, Conquerors conquerors, List<Cube> cubes, int threads) {
    Plan plan = new Plan(cubes, Splitting.ON_DEMAND, threads, CubeNode.Stage.CUT_OFF);
    return new Search(run, formula, conquerors, (progress, worker) -> Approach.CUBES, plan);
  }

  /** Returns the search of some cubes that are split as far as they would be in a whole run. */
  public static Search ofSample(
      Run run, Formula formula, Conquerors conquerors, List<Cube> cubes, Predictor predictor) {
    Plan plan = new Plan(cubes, Splitting.ON_DEMAND, run.parts().threads(), CubeNode.Stage.NEW);
    return new Search(run, formula, conquerors, predictor, plan);
  }

  /** Searches to the end. */
  public void conquerWith(Part<ConquerStrategy> strategy) {
    if (!isOver()) {
      strategy.provider().conquer(this, strategy.context());
      if (!isOver()) {
        throw cubesLeft();
      }
    }
  }

  /** Searches to the end, in a mode that has no conquer phase. */
  public void runWithoutStrategy() {
    run(
        threads,
        worker -> {
          // Only a cube that lookahead cannot split gets here.
          for (ConquerTask task = worker.next(); task != null; task = worker.next()) {
            task.solve(Limits.NONE);
          }
        });
  }

  public CubeTree tree() {
    return tree;
  }

  public Gauges gauges() {
    return gauges;
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void run(int workers, Consumer<ConquerWorker> body) {
    if (workers < 1 || workers > threads) {
      throw new IllegalArgumentException(
          "run a job on 1 to " + threads + " workers, not on " + workers);
    }
    if (started) {
      throw new IllegalStateException("a job is run once");
    }
    started = true;
    if (race == null) {
      tree.openLeaves()
          .forEach(
              leaf -> {
                leaf.advance(firstStage);
                frontier.enqueue(leaf);
              });
    }
    activeBodies.set(workers);
    Crew.run(
        run, race == null ? workers : threads, index -> work(index, index < workers ? body : null));
  }

  /** Runs one thread. With no body, or after it, the thread still races and splits. */
  private void work(int index, @Nullable Consumer<ConquerWorker> body) {
    Worker worker = new Worker(this, index);
    if (body != null) {
      body.accept(worker);
      if (activeBodies.decrementAndGet() == 0 && !isOver()) {
        throw cubesLeft();
      }
    }
    worker.assist();
  }

  private static SolverException cubesLeft() {
    return new SolverException("the conquer strategy ended while cubes were still open");
  }

  @Override
  public boolean isOver() {
    return tree.isClosed() || run.isOver();
  }

  /**
   * Returns whether a worker has no more to do: the search is over, or memory is too short for it.
   */
  boolean isOverFor(int worker) {
    return worker >= run.memory().workers() || isOver();
  }

  synchronized Approach approachOf(int worker) {
    return predictor.next(gauges, worker);
  }

  @Override
  public void close() {
    gauges.stop();
    scouts.close();
  }
}
