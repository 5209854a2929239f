package org.cubeandconquer.engine.search;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.run.Threads;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.engine.tree.Frontier;
import org.cubeandconquer.predictor.policy.Plan;
import org.cubeandconquer.predictor.policy.Policy;
import org.cubeandconquer.predictor.policy.Scope;
import org.cubeandconquer.predictor.policy.Sharing;
import org.jspecify.annotations.Nullable;

/** One tree of cubes, and the threads that work on its leaves until it is closed or cut off. */
public final class CubeSearch implements ConquerJob {
  final Run run;
  final Solvers solvers;
  final CubeTree tree;
  final SearchProgress progress;

  /** The leaves that lookahead has yet to examine, and those that are cut off. */
  final Frontier unsplit;

  final Frontier cutOff;

  /** The cube that each worker is conquering. */
  final AtomicReferenceArray<@Nullable CubeNode> inHand;

  /** What the CDCL solvers share while they conquer. */
  Sharing cubeSharing = Sharing.NONE;

  /** The searcher that works beside the tree, if there is one. */
  @Nullable SearcherTurns searcher;

  /** Takes the models, if all are wanted. */
  @Nullable ModelSink sink;

  /** Whether a thread of an enumeration has found no leaf since the last were made. */
  volatile boolean wantsLeaves;

  private final Policy policy;
  private final int threads;
  private final boolean cutsOffAtOnce;
  private final Lock planning = new ReentrantLock();
  private final List<Cuber> cubers = new ArrayList<>();
  private final AtomicLong rootsHandedOut = new AtomicLong();
  private boolean started;

  /**
   * Prepares to carry on from a tree's open leaves, on all the run's threads.
   *
   * @param ahead how cubes are made if the policy wants them made ahead
   */
  public CubeSearch(Run run, Solvers solvers, CubeTree tree, Policy policy, Splitting ahead) {
    this(run, solvers, tree, policy, ahead, Integer.MAX_VALUE);
  }

  /** Prepares to do so on at most some number of threads. */
  public CubeSearch(
      Run run, Solvers solvers, CubeTree tree, Policy policy, Splitting ahead, int most) {
    this.run = run;
    this.solvers = solvers;
    this.tree = tree;
    this.policy = policy;
    cutsOffAtOnce = run.parts().triesEveryCube();
    threads = Math.min(most, run.memory().threads());
    unsplit = new Frontier(threads, ahead != Splitting.LARGEST_FIRST);
    cutOff = new Frontier(threads, true);
    progress = new SearchProgress(run, solvers, threads, tree, cutOff);
    inHand = new AtomicReferenceArray<>(threads);
    while (cubers.size() < policy.cubers(threads, Cuber.threads(ahead))) {
      cubers.add(new Cuber(this, cubers.size(), ahead));
    }
    tree.openLeaves().forEach(leaf -> frontierOf(leaf).enqueue(leaf));
  }

  /** Lets a searcher take turns too. No thread is running. */
  public void addSearcher(Part<SearcherProvider> part) {
    searcher = new SearcherTurns(run, progress, part, solvers.connectSearcher());
  }

  /** Searches to the end. The strategy starts the threads, by {@link #run}. */
  public void conquer(Part<ConquerStrategy> strategy) {
    if (!isOver()) {
      boolean shares = strategy.provider().abilities().contains(Ability.CLAUSE_SHARING);
      cubeSharing = shares ? Sharing.CUBES : Sharing.NONE;
      strategy.provider().conquer(this, strategy.context());
      requireOver();
    }
    progress.stopClock();
  }

  /** Searches to the end, in a mode that has no conquer phase. */
  public void searchWithoutStrategy() {
    run(
        threads,
        worker -> {
          // Only a cube that lookahead cannot split gets here.
          for (ConquerTask task = worker.next(); task != null; task = worker.next()) {
            task.solve(Limits.NONE);
          }
        });
  }

  /** Splits until every leaf is cut off or refuted, or the tree is full. */
  public void cube() {
    Threads.run(run, threads, index -> new Worker(this, index).assist());
  }

  /** Searches until every model has been taken. */
  public void enumerate(ModelSink taker) {
    sink = taker;
    Threads.run(run, threads, index -> new Worker(this, index).assist());
  }

  /** Returns cubes that are made as they are read. Once the run is over, none is split further. */
  public Supplier<Optional<Cube>> lazyCubes() {
    Worker worker = new Worker(this, 0);
    return () -> {
      while (cutOff.queued() == 0 && !isOver()) {
        worker.takeTurn(0);
      }
      return Optional.ofNullable(nextLeaf(0, 1)).map(CubeNode::cube);
    };
  }

  @Override
  public void run(int workers, Consumer<ConquerWorker> body) {
    checkArgument(
        workers >= 1 && workers <= threads,
        "run a job on 1 to %s workers, not on %s",
        threads,
        workers);
    checkState(!started, "a job is run once");
    started = true;
    AtomicInteger bodies = new AtomicInteger(workers);
    Threads.run(
        run,
        threads,
        index -> {
          Worker worker = new Worker(this, index);
          if (index < workers) {
            body.accept(worker);
            if (bodies.decrementAndGet() == 0) {
              requireOver();
            }
          }
          worker.assist();
        });
    if (searcher != null) {
      searcher.close();
    }
  }

  private void requireOver() {
    if (!isOver()) {
      throw new SolverException("the conquer strategy ended while cubes were still open");
    }
  }

  public Progress progress() {
    return progress;
  }

  @Override
  public Formula formula() {
    return solvers.formula();
  }

  @Override
  public Map<String, String> heuristics() {
    return run.parts().cdclHeuristics();
  }

  @Override
  public boolean isVerified() {
    return run.verifying().isOn();
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public boolean isOver() {
    boolean cubed = policy.scope() == Scope.CUBING && (tree.unsplit() == 0 || tree.isFull());
    return cubed || tree.isClosed() || run.isOver();
  }

  /** Returns whether a worker has no more to do: the search is over, or memory is too short. */
  boolean isOverFor(int worker) {
    return worker >= run.memory().threads() || isOver();
  }

  /** Returns a worker's next plan. Rather than wait for the policy, it keeps its last one. */
  Plan plan(int worker, @Nullable Plan last) {
    if (last == null) {
      planning.lock();
    } else if (!planning.tryLock()) {
      return last;
    }
    try {
      run.conquerors().compare();
      return policy.plan(progress, worker);
    } finally {
      planning.unlock();
    }
  }

  Frontier frontierOf(CubeNode leaf) {
    return leaf.isCutOff() ? cutOff : unsplit;
  }

  /** Returns an open leaf of either kind, as near to a worker's last one as there is, or null. */
  @Nullable CubeNode nextLeaf(int worker, int neighbours) {
    CubeNode leaf = cutOff.takeOwn(worker, neighbours);
    leaf = leaf == null ? unsplit.take(worker, neighbours) : leaf;
    return leaf == null ? cutOff.take(worker, neighbours) : leaf;
  }

  /**
   * Returns the next leaf of a plan. Lookahead and trials each keep to their own part of the tree
   * while they can, so that each has a pace of its own.
   */
  @Nullable CubeNode nextLeaf(int worker, int neighbours, Plan plan) {
    CubeNode leaf = null;
    if (!plan.cutsOff()) {
      leaf = unsplit.takeOwn(worker, neighbours);
    } else if (isForTrials(plan)) {
      leaf = cutOff.takeOwn(worker, neighbours);
      leaf = leaf == null && unsplit.queued() == 0 ? unsplit.steal() : leaf;
    }
    return leaf == null ? nextLeaf(worker, neighbours) : leaf;
  }

  /** Returns whether a plan cuts off every leaf that it meets. */
  boolean isForTrials(Plan plan) {
    return cutsOffAtOnce && plan.cutsOff() && plan.step() == Plan.Step.SPLIT;
  }

  /** Returns the open roots in turn, and round again: so with few left, threads join on one. */
  @Nullable CubeNode nextOpenRoot() {
    List<CubeNode> roots = tree.roots();
    while (!tree.isClosed()) {
      CubeNode root = roots.get((int) (rootsHandedOut.getAndIncrement() % roots.size()));
      if (root.isOpen()) {
        return root;
      }
    }
    return null;
  }

  Cuber cuberOf(int worker) {
    return cubers.get(worker % cubers.size());
  }
}
