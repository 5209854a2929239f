package org.cubeandconquer.predictor;

import java.util.Optional;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.predictor.policy.Conqueror;
import org.cubeandconquer.predictor.policy.Measurements;
import org.cubeandconquer.predictor.policy.Pace;
import org.jspecify.annotations.Nullable;

/** The adaptive predictor of one search. {@link AdaptivePredictor} gives the idea. */
final class Hedging implements Predictor {
  /** Roughly how fast the tree's solvers load a formula. A large one must earn that first. */
  private static final double LITERALS_PER_SECOND = 1e6;

  /**
   * The tree's first look is halved at this many variables: the more there are, the blinder
   * lookahead is.
   */
  private static final double HALVING_VARIABLES = 2000;

  /** The first look is this much longer while it has not come to a leaf. */
  private static final double UNTIL_A_LEAF = 1.5;

  /**
   * A tree gets a second look, of up to so many first ones, until trials have come to a leaf, and
   * while it needs less than this many times CDCL's time so far. Good lemmas shorten that look.
   */
  private static final double REACH = 2000;

  private static final double SECOND_LOOK = 1.5;

  // Factors on the hedge. If CDCL loses to lookahead on cubes, it will hardly win on the root. If
  // not, the better its lemmas are there, the likelier it is to.
  private static final double IF_LOOKAHEAD_CONQUERS = 0.5;
  private static final double IF_LEMMAS_ARE_POOR = 0.5;
  private static final double IF_LEMMAS_ARE_GOOD = 16;

  /** A short tree can spare CDCL more: the geometric mean of its own time and this. */
  private static final double SHORT_RUN_SECONDS = 0.2;

  /** CDCL's part falls with the square root of the tree's time, counted in units of this. */
  private static final double FADING_SECONDS = 60;

  // Lemmas count as poor up to this part of good ones, and as good from that, once there are
  // enough.
  private static final double POOR = 0.18;
  private static final double GOOD = 0.26;
  private static final int LEAST_LEMMAS = 1000;

  /** The last few percent of a tree often take as long as the rest, which is no cause for doubt. */
  private static final double USUAL_DELAY = 2;

  // CDCL's time as a part of the tree's, for each further multiple by which that is overdue.
  private static final double OVERDUE_IF_LOOKAHEAD_CONQUERS = 0.1;
  private static final double OVERDUE_IF_CDCL_CONQUERS = 0.5;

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
  private final double probe;
  private final double firstSeconds;
  private final Pace treePace = new Pace();
  private final Pace cdclPace = new Pace();
  private @Nullable Approach conqueror;
  private boolean isAskedForAVerdict;

  Hedging(double hedge, double probe, double firstSeconds) {
    this.hedge = hedge;
    this.probe = probe;
    this.firstSeconds = firstSeconds;
  }

  @Override
  public Approach next(Progress progress, int worker) {
    measure(progress);
    return takesTheTree(progress, worker) ? Conqueror.of(progress) : Approach.CDCL;
  }

  @Override
  public Optional<Approach> verdict(Progress progress) {
    isAskedForAVerdict = true;
    measure(progress);
    double looks = progress.seconds() / firstSeconds;
    if (isPromising(progress, 1)) {
      return looks > SHORT_WATCH || progress.lookaheadCost().isPresent()
          ? Optional.of(Conqueror.of(progress))
          : Optional.empty();
    } else if (treePace.secondsLeft() > HOPELESS_SECONDS) {
      return looks > SHORT_WATCH ? Optional.of(Approach.CDCL) : Optional.empty();
    }
    Approach inTheLongRun = treePace.isSteady() ? Conqueror.of(progress) : Approach.CDCL;
    return looks > LONG_WATCH ? Optional.of(inTheLongRun) : Optional.empty();
  }

  private void measure(Progress progress) {
    double open = 1 - progress.closedShare();
    double byCdcl = progress.closedShare(Approach.CDCL);
    Approach latest = Conqueror.of(progress);
    if (latest != conqueror) {
      conqueror = latest;
      treePace.restart();
    }
    treePace.note(treeSeconds(progress), progress.closedShare() - byCdcl, open);
    cdclPace.note(progress.seconds(Approach.CDCL), byCdcl, open);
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
    boolean byLookahead = Conqueror.of(progress) == Approach.LOOKAHEAD;
    double byLemmas =
        IF_LEMMAS_ARE_POOR + lemmaGrade(progress) * (IF_LEMMAS_ARE_GOOD - IF_LEMMAS_ARE_POOR);
    double factor = byLookahead ? IF_LOOKAHEAD_CONQUERS : byLemmas;
    // The shares of a blind tree mislead, so what it has used counts as well as what is left.
    double atStake = treeLeft + (byLookahead ? 0 : treeSeconds(progress));
    double perDelay = byLookahead ? OVERDUE_IF_LOOKAHEAD_CONQUERS : OVERDUE_IF_CDCL_CONQUERS;
    double forDelay =
        hedge == 0 ? 0 : perDelay * (treePace.overdue() - USUAL_DELAY) * treeSeconds(progress);
    double owed = factor * hedge * atStake / Math.sqrt(1 + treeSeconds(progress) / FADING_SECONDS);
    owed =
        byLookahead || hedge == 0 ? owed : Math.max(owed, Math.sqrt(SHORT_RUN_SECONDS * atStake));
    return treeLeft < cdclPace.secondsLeft()
        && progress.seconds(Approach.CDCL) >= reluctance * Math.max(owed, forDelay);
  }

  /** Grades CDCL's lemmas from 0, for poor ones or too few, to 1. */
  private static double lemmaGrade(Progress progress) {
    if (!(progress instanceof Measurements search) || search.lemmas() < LEAST_LEMMAS) {
      return 0;
    }
    double good = (double) search.goodLemmas() / search.lemmas();
    return Math.max(0, Math.min(1, (good - POOR) / (GOOD - POOR)));
  }

  private boolean isOwedALook(Progress progress) {
    Formula formula = progress.formula();
    double first = firstSeconds / (1 + formula.maxUsedVariable() / HALVING_VARIABLES);
    double loading = formula.literals() / LITERALS_PER_SECOND;
    double cdcl = progress.seconds(Approach.CDCL);
    if (progress.closedShare() == 0) {
      first *= UNTIL_A_LEAF;
    } else if (progress.closedShare(Approach.CUBES) == 0
        || treePace.secondsLeft() < REACH * Math.max(cdcl, firstSeconds)) {
      first += (1 - lemmaGrade(progress)) * Math.min(cdcl / 2, SECOND_LOOK * firstSeconds);
    }
    // A lone thread alternates, so that the first look does not hold up an easy formula.
    double earned = progress.threads() == 1 ? Math.min(first, cdcl) : first;
    return treeSeconds(progress) + loading < earned + (isAskedForAVerdict ? 1 : probe) * cdcl;
  }

  private static double treeSeconds(Progress progress) {
    return progress.seconds(Approach.CUBES) + progress.seconds(Approach.LOOKAHEAD);
  }
}
