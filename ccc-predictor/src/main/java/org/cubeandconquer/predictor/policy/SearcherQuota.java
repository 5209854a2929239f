package org.cubeandconquer.predictor.policy;

import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;

/**
 * How much time a searcher gets. It can never refute a formula, so it gets little; except while it
 * is near a model and still coming nearer, which on an unsatisfiable formula soon ends.
 */
public final class SearcherQuota {
  /**
   * Its part of CDCL's time on the whole formula, and what it gets besides while it is promising.
   */
  private static final double USUAL = 0.03;

  private static final double PROMISING = 0.2;

  /** It is near a model with at most this many false clauses. */
  private static final int NEAR = 100;

  /** It is still coming nearer until it has had this many times the time of its last record. */
  private static final int PATIENCE = 6;

  /** The time that its first turn is taken to cost, which it must earn before: so much at least. */
  private static final double FIRST_TURN_SECONDS = 0.01;

  private static final double LITERALS_PER_SECOND = 1e7;

  private final double firstTurn;
  private double seconds;
  private double extra;
  private double cdclSeconds;
  private double secondsAtRecord;
  private int record = Integer.MAX_VALUE;

  public SearcherQuota(Formula formula) {
    firstTurn = FIRST_TURN_SECONDS + formula.literals() / LITERALS_PER_SECOND;
  }

  /**
   * Returns whether it is owed a turn. It takes more than the usual only from CDCL, since a tree
   * gets much time only if it is on its way to an answer.
   */
  public boolean isDue(Progress progress) {
    boolean promising = record <= NEAR && seconds < PATIENCE * secondsAtRecord;
    // The square root gives it turns where CDCL has none, and fades in a long run.
    double usual =
        USUAL
            * (progress.seconds(Approach.CDCL)
                + Math.sqrt(progress.seconds() * progress.threads()));
    // What it was given stays given, or it would get no turn until the usual part had caught up.
    double cdcl = progress.seconds(Approach.CDCL);
    extra += promising ? PROMISING * (cdcl - cdclSeconds) : 0;
    cdclSeconds = cdcl;
    return Math.max(seconds, firstTurn) < usual + extra;
  }

  /** Hears of a turn, and of the fewest clauses that the searcher has left false so far. */
  public void note(double turnSeconds, int fewestFalse) {
    seconds += turnSeconds;
    if (fewestFalse < record) {
      record = fewestFalse;
      secondsAtRecord = seconds;
    }
  }
}
