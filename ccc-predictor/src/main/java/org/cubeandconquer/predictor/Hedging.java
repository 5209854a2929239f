package org.cubeandconquer.predictor;

import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.predictor.policy.Conqueror;
import org.cubeandconquer.predictor.policy.Measurements;
import org.cubeandconquer.predictor.policy.Pace;

/**
 * The adaptive predictor of one search. {@link AdaptivePredictor} gives the idea.
 *
 * <p>The figures beside the constants are from replaying recorded runs of CDCL alone and of the
 * tree alone, with one term switched off: 33 formulas of 30 families, three lengths of CDCL's run,
 * and also with all times ten times as long. These changed the mean time by under 2%, and are gone:
 * a longer first look until a leaf, a limit on the second look's reach, more time for CDCL in short
 * runs, a least number of lemmas, grades between poor and good ones, and separate terms for each
 * conqueror.
 */
final class Hedging implements Predictor {
  /** Roughly how fast the tree's solvers load a formula. A large one must earn that first. */
  private static final double LITERALS_PER_SECOND = 1e6;

  /**
   * The tree's first look is halved at this many variables: the more there are, the blinder
   * lookahead is. Without it, CDCL's wins take 5% longer on two threads, and 14% on one.
   */
  private static final double HALVING_VARIABLES = 2000;

  /**
   * Unless CDCL's lemmas are good, a tree that has closed something gets up to so many first looks
   * more. Without it, the tree's wins take 3 to 6% longer.
   */
  private static final double SECOND_LOOK = 2;

  /**
   * If CDCL conquers, and this part of its lemmas on the whole formula is good, it gets so many
   * times the hedge. Without that, its wins take a third longer, and one of them seven times.
   */
  private static final double GOOD_LEMMAS = 0.25;

  private static final double IF_LEMMAS_ARE_GOOD = 32;

  /** CDCL's part falls with the square root of the tree's time, counted in units of this. */
  private static final double FADING_SECONDS = 60;

  /** The last few percent of a tree often take as long as the rest, which is no cause for doubt. */
  private static final double USUAL_DELAY = 2;

  /**
   * CDCL's time as a part of the tree's, for each further multiple by which that is overdue. It
   * costs 1%, and is all that ends a tree which is always nearly done.
   */
  private static final double PART_PER_DELAY = 0.1;

  /**
   * Given cubes all count as equal, though a cuber puts the largest first. So their tree looks
   * several times too slow at the start, and the time that it seems to need is divided by this.
   */
  private static final double GIVEN_CUBES_BIAS = 3;

  /** One thread in this many never leaves CDCL, and a portfolio gains little beyond this many. */
  private static final int PORTFOLIO = 8;

  /**
   * The first thread leaves CDCL this many times later than the last. So most threads keep to one
   * side, and cubes do not displace what their solvers learned about the whole formula.
   */
  private static final double STAGGER = 2;

  // A verdict waits for this many first looks: on a tree that is hopeless, and on a long one.
  private static final double SHORT_WATCH = 1.5;
  private static final double LONG_WATCH = 6;

  /** A tree that would take one core more than a year is hopeless. */
  private static final double HOPELESS_SECONDS = 3e7;

  private final double hedge;
  private final double leastTreeTime;
  private final double firstSeconds;
  private final boolean cdclConquers;
  private final Pace treePace = new Pace();
  private final Pace cdclPace = new Pace();
  private boolean isAskedForAVerdict;

  Hedging(double hedge, double leastTreeTime, double firstSeconds, boolean cdclConquers) {
    this.hedge = hedge;
    this.leastTreeTime = leastTreeTime;
    this.firstSeconds = firstSeconds;
    this.cdclConquers = cdclConquers;
  }

  @Override
  public Approach next(Progress progress, int worker) {
    measure(progress);
    return takesTheTree(progress, worker) ? conqueror(progress) : Approach.CDCL;
  }

  @Override
  public Optional<Approach> verdict(Progress progress) {
    isAskedForAVerdict = true;
    measure(progress);
    double looks = progress.seconds() / firstSeconds;
    if (isPromising(progress, 1)) {
      return looks > SHORT_WATCH || progress.lookaheadCost().isPresent()
          ? Optional.of(conqueror(progress))
          : Optional.empty();
    } else if (treePace.secondsLeft() > HOPELESS_SECONDS) {
      return looks > SHORT_WATCH ? Optional.of(Approach.CDCL) : Optional.empty();
    }
    Approach inTheLongRun = treePace.isSteady() ? conqueror(progress) : Approach.CDCL;
    return looks > LONG_WATCH ? Optional.of(inTheLongRun) : Optional.empty();
  }

  /**
   * The pace runs on when the conqueror changes. A new one closes nothing at first, and a tree that
   * looks hopeless gets too little time to change back: that cost some runs a factor of four.
   */
  private void measure(Progress progress) {
    double open = 1 - progress.closedShare();
    double byCdcl = progress.closedShare(Approach.CDCL);
    treePace.note(treeSeconds(progress), progress.closedShare() - byCdcl, open);
    cdclPace.note(progress.seconds(Approach.CDCL), byCdcl, open);
  }

  private Approach conqueror(Progress progress) {
    return cdclConquers ? Approach.CUBES : Conqueror.of(progress);
  }

  private boolean takesTheTree(Progress progress, int worker) {
    int threads = progress.threads();
    if (worker < threads / PORTFOLIO) {
      return false;
    }
    boolean spare = worker >= Math.max(PORTFOLIO, threads / 2);
    // Looks fall to the last thread, so that the others' searches go on undisturbed.
    return isPromising(progress, reluctance(worker, threads))
        || (spare && treeSeconds(progress) > 0)
        || ((spare || worker == threads - 1) && isOwedALook(progress));
  }

  /** Returns a thread's factor on what CDCL is owed, which falls from the first to the last. */
  private static double reluctance(int worker, int threads) {
    return threads == 1 ? 1 : StrictMath.pow(STAGGER, 0.5 - worker / (threads - 1.0));
  }

  /** On given cubes, CDCL has a pace too, and the tree must beat it. */
  private boolean isPromising(Progress progress, double reluctance) {
    boolean given = progress instanceof Measurements search && search.hasGivenCubes();
    double treeLeft = treePace.secondsLeft() / (given ? GIVEN_CUBES_BIAS : 1);
    return treeLeft < cdclPace.secondsLeft()
        && progress.seconds(Approach.CDCL) >= reluctance * owedToCdcl(progress, treeLeft);
  }

  private double owedToCdcl(Progress progress, double treeLeft) {
    if (hedge == 0) {
      return 0;
    }
    double used = treeSeconds(progress);
    // If CDCL loses to lookahead on cubes, it will hardly win on the whole formula.
    boolean mayWin = conqueror(progress) == Approach.CUBES && hasGoodLemmas(progress);
    double part = hedge * (mayWin ? IF_LEMMAS_ARE_GOOD : 1);
    double forDelay = PART_PER_DELAY * (treePace.overdue() - USUAL_DELAY) * used;
    return Math.max(part * (used + treeLeft) / Math.sqrt(1 + used / FADING_SECONDS), forDelay);
  }

  private static boolean hasGoodLemmas(Progress progress) {
    return progress instanceof Measurements search
        && search.goodLemmas() > GOOD_LEMMAS * search.lemmas();
  }

  private boolean isOwedALook(Progress progress) {
    Formula formula = progress.formula();
    double first = firstSeconds / (1 + formula.maxUsedVariable() / HALVING_VARIABLES);
    double loading = formula.literals() / LITERALS_PER_SECOND;
    double cdcl = progress.seconds(Approach.CDCL);
    if (progress.closedShare() > 0 && !hasGoodLemmas(progress)) {
      first += Math.min(cdcl / 2, SECOND_LOOK * firstSeconds);
    }
    // A lone thread alternates, so that the first look does not hold up an easy formula.
    double earned = progress.threads() == 1 ? Math.min(first, cdcl) : first;
    return treeSeconds(progress) + loading
        < earned + (isAskedForAVerdict ? 1 : leastTreeTime) * cdcl;
  }

  private static double treeSeconds(Progress progress) {
    return progress.seconds(Approach.CUBES) + progress.seconds(Approach.LOOKAHEAD);
  }
}
