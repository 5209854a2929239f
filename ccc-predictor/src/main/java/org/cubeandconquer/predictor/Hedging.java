package org.cubeandconquer.predictor;

import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Predictor;

/** The adaptive predictor of one run. */
final class Hedging implements Predictor {
  /** Roughly how fast the tree's two solvers load a formula. A large one must earn that first. */
  private static final double LITERALS_PER_SECOND = 1e6;

  /**
   * The first trial is halved at this many variables: the more there are, the blinder lookahead is.
   */
  private static final double HALVING_VARIABLES = 2000;

  /** While lookahead conquers, CDCL gets between these parts of its time, to try again. */
  private static final double LEAST_RETRY = 0.02;

  private static final double MOST_RETRY = 0.25;

  private final double hedge;
  private final double probe;
  private final double firstSeconds;
  private final Pace pace = new Pace();

  Hedging(double hedge, double probe, double firstSeconds) {
    this.hedge = hedge;
    this.probe = probe;
    this.firstSeconds = firstSeconds;
  }

  @Override
  public Approach next(Progress progress, int worker) {
    // Trials fall to the last thread, so that the others' searches go on undisturbed.
    boolean last = worker == progress.threads() - 1;
    if (isPromising(progress) || (last && isOwedATrial(progress))) {
      return isLookaheadCheaper(progress) && !(last && isOwedARetry(progress))
          ? Approach.LOOKAHEAD
          : Approach.CUBES;
    }
    return Approach.CDCL;
  }

  @Override
  public Optional<Approach> verdict(Progress progress) {
    boolean watchedEnough = progress.seconds() > 1.5 * firstSeconds;
    if (!isPromising(progress)) {
      return watchedEnough ? Optional.of(Approach.CDCL) : Optional.empty();
    }
    if (!watchedEnough && progress.lookaheadCost().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(isLookaheadCheaper(progress) ? Approach.LOOKAHEAD : Approach.CUBES);
  }

  private boolean isPromising(Progress progress) {
    double left = pace.secondsLeft(treeSeconds(progress), progress.closedShare());
    return Double.isFinite(left) && progress.seconds(Approach.CDCL) >= hedge * left;
  }

  private boolean isOwedATrial(Progress progress) {
    Formula formula = progress.formula();
    double first = firstSeconds / (1 + formula.maxUsedVariable() / HALVING_VARIABLES);
    double loading = formula.literals() / LITERALS_PER_SECOND;
    double cdcl = progress.seconds(Approach.CDCL);
    // A lone thread alternates, so that the first trial does not hold up an easy formula.
    double earned = progress.threads() == 1 ? Math.min(first, cdcl) : first;
    return treeSeconds(progress) + loading < earned + probe * cdcl;
  }

  private static boolean isLookaheadCheaper(Progress progress) {
    return progress.lookaheadCost().orElse(1) <= 1;
  }

  /** The closer CDCL came, the more it gets. */
  private static boolean isOwedARetry(Progress progress) {
    double cost = progress.lookaheadCost().orElse(1);
    double part = Math.max(LEAST_RETRY, MOST_RETRY * cost * cost);
    return progress.seconds(Approach.CUBES) < part * progress.seconds(Approach.LOOKAHEAD);
  }

  private static double treeSeconds(Progress progress) {
    return progress.seconds(Approach.CUBES) + progress.seconds(Approach.LOOKAHEAD);
  }
}
