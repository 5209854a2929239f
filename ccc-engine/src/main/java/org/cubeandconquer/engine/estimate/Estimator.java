package org.cubeandconquer.engine.estimate;

import com.google.common.base.Stopwatch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.engine.run.CpuUse;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.Sample;
import org.cubeandconquer.predictor.policy.Sampling;

/**
 * Solves samples of a tree's cubes, in the rounds that the policy asks for. Each cube is as likely
 * as its share (Knuth, 1975), and the draws are stratified: one falls into each of some equal parts
 * of the tree. The samples tune the run as a search would.
 */
public final class Estimator {
  /** A cube that was solved, and the time that it took. */
  public record Timed(Branch branch, double seconds) {}

  /**
   * The draws that fell into one node.
   *
   * @param wayNanos the time on each node that leads to it, over that node's part of the tree
   */
  private record Bundle(Branch node, int draws, double wayNanos) {}

  private final Run run;
  private final Solvers solvers;
  private final Branch root;
  private final Random random;

  /** Lookahead alone finds the first samples, since nothing is known of their size. */
  private Candidate splitsFor = new Candidate(Approach.LOOKAHEAD, Map.of());

  private List<Timed> solved = List.of();

  public Estimator(Run run, Solvers solvers, Branch root) {
    this.run = run;
    this.solvers = solvers;
    this.root = root;
    random = new Random(run.recipe().seed());
  }

  /** Takes samples until the policy has enough, or the run is over. */
  public void sample(Sampling sampling) {
    Stopwatch stopwatch = Stopwatch.createStarted(run.resources().ticker());
    run.stopWhen(() -> stopwatch.elapsed().compareTo(Sampling.BUDGET) > 0);
    Optional<Sampling.Round> round = Optional.of(sampling.first());
    while (round.isPresent() && !run.isOver()) {
      round = sampling.after(hold(round.get()));
      if (!champion().equals(splitsFor)) {
        splitsFor = champion();
        root.forgetTrials();
      }
    }
  }

  /**
   * Returns the tuner's champion. If it has none, or the predictor has only used the other
   * conqueror, it is the conqueror that has had the most time.
   */
  public Candidate champion() {
    long byCdcl = run.statistics().nanos(Approach.CUBES);
    long byLookahead = run.statistics().nanos(Approach.LOOKAHEAD);
    return run.tuner()
        .champion()
        .filter(best -> byCdcl + byLookahead == 0 || run.statistics().nanos(best.conqueror()) > 0)
        .orElse(
            new Candidate(byCdcl > byLookahead ? Approach.CUBES : Approach.LOOKAHEAD, Map.of()));
  }

  /** Returns the cubes of the last round that solved all of its own. */
  public List<Timed> solved() {
    return solved;
  }

  private Sample hold(Sampling.Round round) {
    CpuUse cpu = new CpuUse(run);
    List<Bundle> drawn = draw(round.draws(), round.share() * root.share);
    List<List<Branch>> leaves = drawn.stream().map(bundle -> toSolve(bundle.node)).toList();
    List<Branch> all = leaves.stream().flatMap(List::stream).toList();
    CubeTree tree =
        CubeTree.ofPart(
            run,
            all.stream().map(Branch::cube).toList(),
            all.stream().map(leaf -> leaf.share / root.share).toList());
    new CubeSearch(run, solvers, tree, Assignment.batch(run.recipe())).search();
    double secondsPerNano = cpu.fraction() / 1e9;
    Iterator<CubeNode> roots = tree.roots().iterator();
    List<Double> seconds = new ArrayList<>();
    List<Timed> timed = new ArrayList<>();
    for (int i = 0; i < drawn.size(); i++) {
      Bundle bundle = drawn.get(i);
      long below = 0;
      for (int left = leaves.get(i).size(); left > 0; left--) {
        below += roots.next().leaves().mapToLong(CubeNode::nanos).sum();
      }
      double nanos = bundle.wayNanos + below / part(bundle.node);
      seconds.addAll(Collections.nCopies(bundle.draws, nanos * secondsPerNano));
      if (below > 0) {
        timed.add(new Timed(bundle.node, below * secondsPerNano));
      }
    }
    boolean complete = !drawn.isEmpty() && tree.isClosed();
    solved = complete && !timed.isEmpty() ? timed : solved;
    return new Sample(seconds, complete);
  }

  private static List<Branch> toSolve(Branch node) {
    return node.leaves().stream().filter(leaf -> leaf.state != Branch.State.EASY).toList();
  }

  /** Returns the cubes of some draws, split until they have at most a share; none at a limit. */
  private List<Bundle> draw(int count, double share) {
    Brancher brancher = new Brancher(run, solvers, 0, splitsFor.conqueror());
    Deque<Bundle> pending = new ArrayDeque<>(List.of(new Bundle(root, count, 0)));
    List<Bundle> drawn = new ArrayList<>();
    for (Bundle bundle = pending.poll(); bundle != null; bundle = pending.poll()) {
      Branch node = bundle.node;
      if (node.share > share && (node.isFork || brancher.expand(node))) {
        divide(bundle, pending);
      } else if (run.isOver()) {
        return List.of();
      } else {
        drawn.add(
            new Bundle(node, bundle.draws, bundle.wayNanos + givenEasyNanos(node) / part(node)));
      }
    }
    return drawn;
  }

  /** The time of an easy half is on the way to it, but that of an easy leaf of the tree is not. */
  private static long givenEasyNanos(Branch node) {
    return node.leaves().stream()
        .filter(leaf -> leaf.state == Branch.State.EASY && !leaf.isHalf())
        .mapToLong(leaf -> leaf.nanos)
        .sum();
  }

  private void divide(Bundle bundle, Deque<Bundle> pending) {
    Branch node = bundle.node;
    long nanos = node.isFork ? 0 : node.nanos;
    for (Branch half : List.of(node.positive(), node.negative())) {
      nanos += !node.isFork && half.state == Branch.State.EASY ? half.nanos : 0;
    }
    double way = bundle.wayNanos + nanos / part(node);
    // Rounded at random, so that each half gets its due on average.
    double due = bundle.draws * node.positive().share / node.share;
    int first = Math.min(bundle.draws, (int) (due + random.nextDouble()));
    if (first < bundle.draws) {
      pending.push(new Bundle(node.negative(), bundle.draws - first, way));
    }
    if (first > 0) {
      pending.push(new Bundle(node.positive(), first, way));
    }
  }

  private double part(Branch node) {
    return node.share / root.share;
  }
}
