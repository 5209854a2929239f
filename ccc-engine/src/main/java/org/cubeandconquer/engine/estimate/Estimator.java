package org.cubeandconquer.engine.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Search;
import org.cubeandconquer.engine.solvers.Conquerors;
import org.cubeandconquer.engine.solvers.Scouts;
import org.cubeandconquer.engine.tree.CubeNode;

/**
 * Solves samples of cubes as the default mode would. Each round is dearer than the last and has
 * larger cubes, until one is long and narrow enough to trust.
 */
public final class Estimator {
  private static final long BUDGET_NANOS = 60_000_000_000L;
  private static final int FIRST_DRAWS = 24;

  /** So small that lookahead mostly refutes the first round's cubes on the way. */
  private static final double FIRST_SHARE = 0x1p-40;

  private static final double FIRST_SECONDS = 0.3;
  private static final double GROWTH = 2.5;

  /** A cube of this cost is large enough to be conquered as it would be in a whole run. */
  private static final double CUBE_SECONDS = 0.04;

  /** Beyond this, a round grows by larger cubes, whose parts help each other as in a whole run. */
  private static final int MOST_DRAWS = 48;

  /** A trusted round takes this part of the whole search, within the two times below. */
  private static final double TRUSTED_PART = 0.03;

  private static final double LEAST_TRUSTED_SECONDS = 3;
  private static final double AMPLE_SECONDS = 20;
  private static final double TRUSTED_SPREAD = 1.8;

  private final Run run;
  private final Formula formula;
  private final Conquerors conquerors;
  private final Part<PredictorProvider> predictor;
  private final Part<ConquerStrategy> strategy;

  public Estimator(
      Run run,
      Formula formula,
      Conquerors conquerors,
      Part<PredictorProvider> predictor,
      Part<ConquerStrategy> strategy) {
    this.run = run;
    this.formula = formula;
    this.conquerors = conquerors;
    this.predictor = predictor;
    this.strategy = strategy;
  }

  /** Returns the best sample that it got before it was sure, or the run was over. */
  public Sample estimate() {
    Sample best = new Sample(List.of(), false);
    long end = System.nanoTime() + BUDGET_NANOS;
    run.stopWhen(() -> System.nanoTime() - end > 0);
    try (Scouts scouts = new Scouts(run, formula, null)) {
      Sampler sampler = new Sampler(run, scouts.create(), new Random(predictor.context().seed()));
      int draws = FIRST_DRAWS;
      double share = FIRST_SHARE;
      for (double seconds = 0; !run.isOver(); ) {
        Sample sample = solve(sampler.draw(draws, share));
        if (sample.complete() || !best.complete() || sample.mean() > best.high()) {
          best = sample;
        }
        boolean whole = seconds >= best.mean();
        if (whole || isTrusted(best, seconds)) {
          break;
        }
        seconds = Math.max(FIRST_SECONDS, GROWTH * seconds);
        draws = (int) Math.max(FIRST_DRAWS, Math.min(MOST_DRAWS, seconds / CUBE_SECONDS));
        share = Math.min(1, seconds / best.mean()) / draws;
      }
    }
    return best;
  }

  private static boolean isTrusted(Sample sample, double seconds) {
    return seconds >= LEAST_TRUSTED_SECONDS
        && seconds >= Math.min(AMPLE_SECONDS, TRUSTED_PART * sample.mean())
        && sample.spread() <= TRUSTED_SPREAD;
  }

  private Sample solve(List<Sampler.Drawn> drawn) {
    List<Cube> cubes =
        drawn.stream().filter(Sampler.Drawn::open).map(one -> one.node().cube()).toList();
    List<Double> seconds = new ArrayList<>();
    try (Search search = Search.ofSample(run, formula, conquerors, cubes, treeOnly())) {
      // As though CDCL had had its turn, since that is not what is being estimated.
      search.gauges().inherit(Map.of(Approach.CDCL, Long.MAX_VALUE / 2));
      search.conquerWith(strategy);
      Iterator<CubeNode> roots = search.tree().roots().iterator();
      for (Sampler.Drawn one : drawn) {
        double nanos =
            one.wayNanos()
                + (one.open() ? search.tree().nanosBelow(roots.next()) / one.node().share() : 0);
        seconds.addAll(Collections.nCopies(one.draws(), nanos / 1e9));
      }
      return new Sample(seconds, !drawn.isEmpty() && search.tree().isClosed());
    }
  }

  private Predictor treeOnly() {
    Predictor chosen = predictor.provider().create(predictor.context());
    return (progress, worker) ->
        chosen.next(progress, worker) == Approach.LOOKAHEAD ? Approach.LOOKAHEAD : Approach.CUBES;
  }
}
