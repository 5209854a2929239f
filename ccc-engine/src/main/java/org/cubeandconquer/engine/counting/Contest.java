package org.cubeandconquer.engine.counting;

import java.math.BigInteger;
import java.util.BitSet;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.predictor.policy.CountingPolicy;

/**
 * Gives the counter its turns beside listing, as the {@link CountingPolicy} says. Each side counts
 * the whole formula, and their counts are never added. Any thread may call it.
 */
public final class Contest {
  private final Counting counting;
  private final CountingPolicy policy;
  private final BigInteger listedEarlier;

  /**
   * Looks at a few models, and lets the counter run for as long as listing deserves no time.
   *
   * @param listedEarlier the models that a journal's earlier starts have listed
   */
  public static Contest open(
      Run run, Counting counting, Formula formula, BitSet counted, BigInteger listedEarlier) {
    BitSet branching = new BitSet();
    formula.forEach(
        (clause, size) -> {
          for (int i = 0; i < size; i++) {
            branching.set(Math.abs(clause[i]));
          }
        });
    branching.and(counted);
    int free = counted.cardinality() - branching.cardinality();
    Sample sample = new Sample(run, formula, branching);
    counting.raise(BigInteger.valueOf(sample.models()).shiftLeft(free), false);
    boolean counterFirst = counting.isResumed() || sample.showsListingHopeless();
    Contest contest =
        new Contest(
            counting, new CountingPolicy(run.tuning(), formula, free, counterFirst), listedEarlier);
    counting.countWhile(contest::isCountersTurn, contest::counted);
    return contest;
  }

  private Contest(Counting counting, CountingPolicy policy, BigInteger listedEarlier) {
    this.listedEarlier = listedEarlier;
    this.counting = counting;
    this.policy = policy;
  }

  /** Takes a turn of the counter if one is due, and returns whether it did. */
  public boolean takeTurnIfDue(int thread) {
    boolean due = isCountersTurn() && counting.fits() && counting.isPrepared();
    if (due) {
      counted(counting.takeTurn(thread));
    }
    return due;
  }

  /** Hears of a turn of listing: its time by {@link Run#clock}, and all the models listed. */
  public synchronized void listed(long nanos, BigInteger models) {
    policy.listed(nanos, models.subtract(listedEarlier));
  }

  private synchronized void counted(long nanos) {
    policy.counted(nanos, counting.models());
  }

  private synchronized boolean isCountersTurn() {
    return policy.isCountersTurn();
  }
}
