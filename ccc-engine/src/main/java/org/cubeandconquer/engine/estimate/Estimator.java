package org.cubeandconquer.engine.estimate;

import com.google.common.base.Stopwatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Sample;
import org.cubeandconquer.predictor.policy.Sampling;

/** Solves samples of cubes as the default mode would, in the rounds that the policy asks for. */
public final class Estimator {
  private final Run run;
  private final Solvers solvers;
  private final Sampler sampler;

  public Estimator(Run run, Solvers solvers, long seed) {
    this.run = run;
    this.solvers = solvers;
    sampler = new Sampler(run, solvers.newLookahead(Splitting.ON_DEMAND), new Random(seed));
  }

  /** Takes samples until the policy has enough, or the run is over. */
  public void sample(Sampling sampling) {
    Stopwatch stopwatch = Stopwatch.createStarted(run.resources().ticker());
    run.stopWhen(() -> stopwatch.elapsed().compareTo(Sampling.BUDGET) > 0);
    Optional<Sampling.Round> round = Optional.of(sampling.first());
    while (round.isPresent() && !run.isOver()) {
      round = sampling.after(solve(sampler.draw(round.get().draws(), round.get().share())));
    }
  }

  private Sample solve(List<Sampler.Drawn> drawn) {
    CubeTree tree =
        new CubeTree(
            run, drawn.stream().filter(Sampler.Drawn::open).map(one -> one.node().cube()).toList());
    new CubeSearch(run, solvers, tree, Assignment.batch(run.recipe())).search();
    List<Double> seconds = new ArrayList<>();
    Iterator<CubeNode> roots = tree.roots().iterator();
    for (Sampler.Drawn one : drawn) {
      long below = one.open() ? roots.next().leaves().mapToLong(CubeNode::nanos).sum() : 0;
      double nanos = one.wayNanos() + below / one.node().share();
      seconds.addAll(Collections.nCopies(one.draws(), nanos / 1e9));
    }
    return new Sample(seconds, !drawn.isEmpty() && tree.isClosed());
  }
}
