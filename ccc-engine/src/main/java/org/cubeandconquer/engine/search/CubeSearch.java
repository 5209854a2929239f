package org.cubeandconquer.engine.search;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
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
import org.cubeandconquer.api.Approach;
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
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.SearcherProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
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
  final Sharing cubeSharing;

  /** The searcher that works beside the tree, if there is one. */
  final @Nullable SearcherTurns searcher;

  final Assignment assignment;

  /** Whether the tuner gets samples of the closed cubes. */
  final boolean tunes;

  /** Whether a thread of an enumeration has found no leaf since the last were made. */
  volatile boolean wantsLeaves;

  private final int threads;
  private final Lock planning = new ReentrantLock();
  private final List<Cuber> cubers = new ArrayList<>();
  private final AtomicLong rootsHandedOut = new AtomicLong();
  private boolean takesAnySize;

  /** Made when the threads start, since the strategy has a say in it. */
  private @Nullable Policy policy;

  private final Supplier<Boolean> cutoffIsDispensable;

  /** Prepares to carry on from a tree's open leaves. */
  public CubeSearch(Run run, Solvers solvers, CubeTree tree, Assignment assignment) {
    this.run = run;
    this.solvers = solvers;
    this.tree = tree;
    this.assignment = assignment;
    tunes = run.recipe().variants().tunes() && assignment.scope().isTuned();
    threads = Math.min(assignment.mostThreads(), run.memory().threads());
    unsplit = new Frontier(threads, assignment.ahead() != Splitting.LARGEST_FIRST);
    cutOff = new Frontier(threads, true);
    progress = new SearchProgress(run, solvers, threads, tree, cutOff);
    inHand = new AtomicReferenceArray<>(threads);
    Supplier<Recipe.Cuts> cuts = () -> run.recipe().cuts().apply(Splitting.ON_DEMAND);
    cutoffIsDispensable =
        Suppliers.memoize(() -> cuts.get().cutoff().create(CutoffProvider::create).isDispensable());
    Part<ConquerStrategy> strategy = assignment.strategy();
    boolean shares =
        strategy != null && strategy.provider().abilities().contains(Ability.CLAUSE_SHARING);
    cubeSharing = shares ? Sharing.CUBES : Sharing.NONE;
    Part<SearcherProvider> beside = assignment.searcher();
    searcher =
        beside == null ? null : new SearcherTurns(run, progress, beside, solvers.connectSearcher());
  }

  /** Searches to the end. A strategy, if there is one, starts the threads by {@link #run}. */
  public void search() {
    Part<ConquerStrategy> strategy = assignment.strategy();
    if (strategy == null) {
      run(threads, CubeSearch::solveWhatCannotBeSplit);
    } else if (!isOver()) {
      strategy.provider().conquer(this, strategy.context());
      requireOver();
    }
    progress.stopClock();
  }

  private static void solveWhatCannotBeSplit(ConquerWorker worker) {
    for (ConquerTask task = worker.next(); task != null; task = worker.next()) {
      task.solve(Limits.NONE);
    }
  }

  /** Works without conquering: until all leaves are cut off, or all models are taken. */
  public void searchWithoutConquering() {
    start();
    Threads.run(run, threads, index -> new Worker(this, index).assist());
  }

  private void start() {
    checkState(policy == null, "a job is run once");
    Predictor predictor;
    if (assignment.scope() == Scope.GIVEN_CUBES
        && !(takesAnySize && run.recipe().route().searchesGivenCubes())) {
      tree.openLeaves().forEach(tree::markCutOff);
      predictor = (now, worker) -> Approach.CUBES;
    } else {
      predictor = assignment.predictor().get();
    }
    policy = new Policy(predictor, assignment.scope(), run.tuning());
    while (cubers.size() < policy.cubers(threads, Cuber.threads(assignment.ahead()))) {
      cubers.add(new Cuber(this, cubers.size(), assignment.ahead()));
    }
    tree.openLeaves().forEach(leaf -> frontierOf(leaf).enqueue(leaf));
  }

  /** Returns cubes that are made as they are read. Once the run is over, none is split further. */
  public Supplier<Optional<Cube>> lazyCubes() {
    start();
    Worker worker = new Worker(this, 0);
    return () -> {
      while (cutOff.queued() == 0 && !isOver()) {
        worker.takeTurn(0);
      }
      return Optional.ofNullable(nextLeaf(0, 1)).map(CubeNode::cube);
    };
  }

  @Override
  public void takeCubesOfAnySize() {
    checkState(policy == null, "say which cubes a strategy takes before the job is run");
    takesAnySize = true;
  }

  @Override
  public void run(int workers, Consumer<ConquerWorker> body) {
    checkArgument(
        workers >= 1 && workers <= threads,
        "run a job on 1 to %s workers, not on %s",
        threads,
        workers);
    start();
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
    return run.recipe().heuristicNames().get();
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
    boolean cubed = assignment.scope() == Scope.CUBING && (tree.unsplit() == 0 || tree.isFull());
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
      if (tunes) {
        run.tuner().update(formula());
      }
      return requireNonNull(policy).plan(progress, worker);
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
   * Returns the next leaf of a plan. Trials begin at the largest of the leaves that lookahead has
   * left, since its small ones may lie under splits that were of no use.
   */
  @Nullable CubeNode nextLeaf(int worker, int neighbours, Plan plan) {
    CubeNode leaf = null;
    if (isForTrials(plan)) {
      leaf = cutOff.takeOwn(worker, neighbours);
      leaf = leaf == null && unsplit.queued() == 0 ? unsplit.steal() : leaf;
    }
    return leaf == null ? nextLeaf(worker, neighbours) : leaf;
  }

  /** Returns whether a plan cuts off every leaf that it meets. */
  boolean isForTrials(Plan plan) {
    return takesAnySize
        && plan.cutsOff()
        && plan.step() == Plan.Step.SPLIT
        && cutoffIsDispensable.get();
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
