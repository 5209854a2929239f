package org.cubeandconquer.predictor.policy;

import java.util.OptionalDouble;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;

/**
 * Finds who closes the tree faster: lookahead alone, or CDCL on cubes. Each works on a part of its
 * own, so that its pace shows how good its splits are too. Any thread may call it.
 */
public final class Conquerors {
  /** Lookahead goes first, for this long. It must find out which subtrees to search outright. */
  private static final double HEAD_START_SECONDS = 0.25;

  /** Trials may have this many times its further time while only it has come to a leaf. */
  private static final double UNTIL_A_LEAF = 5;

  /** The slower one gets between these parts of the faster one's time: more, the closer it is. */
  private static final double LEAST_RETRY = 0.02;

  private static final double MOST_RETRY = 0.25;

  /**
   * It gets at least the geometric mean of this and the time that is at stake. The first leaves of
   * a trial's tree take a second, which only a long search can spare.
   */
  private static final double EXPLORING_SECONDS = 0.02;

  /** Its time grows by this factor at once, so that a stint is long enough to reach leaves. */
  private static final double STINT = 1.4;

  /** Lookahead's first seconds are far below its pace, so it is given credit for this long. */
  private static final double WARM_SECONDS = 3;

  /**
   * Solving and drat-trim, over solving alone: for lookahead, against CDCL. It varies from 1 up.
   */
  private static final double CHECKING_LOOKAHEAD = 2;

  /** The ratio of two paces of which one is a standstill. */
  private static final double MOST_RATIO = 1000;

  private final Account lookahead = new Account();
  private final Account cdcl = new Account();
  private volatile double handicap = 1;
  private volatile OptionalDouble cost = OptionalDouble.empty();

  /** What one of the two has done. */
  private static final class Account {
    final Pace pace = new Pace();
    double seconds;
    double closed;

    double secondsForAll() {
      pace.note(seconds, closed, 1);
      return pace.secondsLeft();
    }
  }

  /**
   * Returns who conquers a thread's cubes: {@link Approach#LOOKAHEAD} or, for CDCL, {@link
   * Approach#CUBES}. The last thread retries the slower one.
   *
   * @param tree the pace of both together; one that is overdue casts doubt on the faster
   */
  public static Approach next(Progress progress, int worker, Pace tree) {
    return next(progress, worker, tree.secondsLeft(), tree.overdue());
  }

  /** Does so where nothing is known of the time that is left. */
  static Approach next(Progress progress, int worker) {
    return next(progress, worker, 0, 0);
  }

  private static Approach next(Progress progress, int worker, double left, double overdue) {
    Approach winner = winner(progress, overdue);
    Approach loser = winner == Approach.CUBES ? Approach.LOOKAHEAD : Approach.CUBES;
    double won = progress.seconds(winner);
    double cost = progress.lookaheadCost().orElse(1);
    double closeness = StrictMath.pow(Math.min(cost, 1 / cost), 1 / (1 + overdue));
    boolean unseen = progress.closedShare() > 0 && progress.closedShare(Approach.CUBES) == 0;
    double trust = winner == Approach.LOOKAHEAD && !unseen ? warmth(won) : 1;
    double owed =
        Math.max(
            Math.max(LEAST_RETRY, MOST_RETRY * closeness) * won,
            Math.sqrt(EXPLORING_SECONDS * (won + trust * left)));
    double most =
        winner == Approach.CUBES ? won : (unseen ? UNTIL_A_LEAF : 1) * (won - HEAD_START_SECONDS);
    double lost = progress.seconds(loser);
    boolean retries =
        worker == progress.threads() - 1
            && lost < most
            && lost
                < StrictMath.pow(STINT, Math.rint(StrictMath.log(owed) / StrictMath.log(STINT)));
    return retries ? loser : winner;
  }

  /** Returns the approach of the faster one; before both have been seen, lookahead. */
  public static Approach winner(Progress progress, Pace tree) {
    return winner(progress, tree.overdue());
  }

  /** The shares are lookahead's guesses. If the tree is overdue they flatter it, as it is blind. */
  private static Approach winner(Progress progress, double overdue) {
    OptionalDouble cost = progress.lookaheadCost();
    return cost.isPresent() && cost.getAsDouble() * Math.max(1, overdue * overdue) > 1
        ? Approach.CUBES
        : Approach.LOOKAHEAD;
  }

  /** Hears that somebody will check the run's proof afterwards, at a cost that no clock shows. */
  public void expectACheck() {
    handicap = CHECKING_LOOKAHEAD;
  }

  /** Hears of the time that an approach has spent, and of the share that it has closed. */
  public void note(Approach approach, double seconds, double share) {
    if (approach == Approach.LOOKAHEAD || approach == Approach.CUBES) {
      Account account = approach == Approach.CUBES ? cdcl : lookahead;
      synchronized (this) {
        account.seconds += seconds;
        account.closed += share;
      }
    }
  }

  /** Brings {@link #lookaheadCost} up to date. */
  public synchronized void compare() {
    double ratio =
        handicap * warmth(lookahead.seconds) * lookahead.secondsForAll() / cdcl.secondsForAll();
    if (!Double.isNaN(ratio) && lookahead.seconds > 0 && cdcl.seconds > 0) {
      cost = OptionalDouble.of(Math.max(1 / MOST_RATIO, Math.min(MOST_RATIO, ratio)));
    }
  }

  private static double warmth(double lookaheadSeconds) {
    double part = Math.min(1, lookaheadSeconds / WARM_SECONDS);
    return part * part;
  }

  /** Returns {@link Progress#lookaheadCost}. */
  public OptionalDouble lookaheadCost() {
    return cost;
  }
}
