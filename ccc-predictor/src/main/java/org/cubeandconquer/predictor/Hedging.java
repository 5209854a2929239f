package org.cubeandconquer.predictor;

import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Predictor;

/** The adaptive predictor of one run. */
final class Hedging implements Predictor {
  /** Roughly how fast the tree's two solvers load a formula. A large one must earn that first. */
  private static final double LITERALS_PER_SECOND = 1e6;

  /** While lookahead conquers, CDCL still gets this part of the cubes, in case that changes. */
  private static final double SECOND_LOOK = 0.04;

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
    double tree = treeSeconds(progress);
    double cdcl = progress.seconds(Approach.CDCL);
    double loading = progress.formula().literals() / LITERALS_PER_SECOND;
    double allowance = firstSeconds + probe * cdcl - loading;
    // Trials fall to the last thread, so that the others' searches go on undisturbed.
    boolean last = worker == progress.threads() - 1;
    return isPromising(progress) || (last && tree < allowance)
        ? conqueror(progress, last)
        : Approach.CDCL;
  }

  @Override
  public Optional<Approach> verdict(Progress progress) {
    if (progress.seconds() * progress.threads() < 5 * firstSeconds) {
      return Optional.empty();
    }
    return Optional.of(isPromising(progress) ? conqueror(progress, false) : Approach.CDCL);
  }

  private boolean isPromising(Progress progress) {
    double left = pace.secondsLeft(treeSeconds(progress), progress.closedShare());
    return Double.isFinite(left) && progress.seconds(Approach.CDCL) >= hedge * left;
  }

  private static Approach conqueror(Progress progress, boolean mayLookAgain) {
    boolean looksAgain =
        mayLookAgain
            && progress.seconds(Approach.CUBES)
                < SECOND_LOOK * progress.seconds(Approach.LOOKAHEAD);
    return progress.lookaheadCost().orElse(1) < 1 && !looksAgain
        ? Approach.LOOKAHEAD
        : Approach.CUBES;
  }

  private static double treeSeconds(Progress progress) {
    return progress.seconds(Approach.CUBES) + progress.seconds(Approach.LOOKAHEAD);
  }
}
