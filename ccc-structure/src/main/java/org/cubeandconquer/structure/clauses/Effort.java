package org.cubeandconquer.structure.clauses;

import org.cubeandconquer.api.Budget;

/**
 * Counts a recogniser's steps, each about one visit of a literal, and bounds them in two ways.
 *
 * <p>Every stage has an allowance, which its loops ask about. Steps that found something are given
 * back, so only a formula with structure pays for much.
 *
 * <p>The caller's limits need no asking: counting a step looks at them when that is due, and throws
 * {@link Stopped}. So a loop holds the limits if it counts, at least once for each clause.
 */
public final class Effort {
  /** The steps from one look at the caller's limits to the next: a few milliseconds. */
  public static final long STEPS_PER_POLL = 1 << 16;

  /** Ends a recogniser at the caller's limits. It is thrown once, so tidying up can still count. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Stopped() {
      super(null, null, false, false);
    }
  }

  private final long allowance;
  private final Budget budget;
  private long steps;
  private long charged;
  private long limit;
  private long refundable;
  private long nextPoll;

  /**
   * Starts the first stage.
   *
   * @param refundable the most steps that are given back in all
   */
  public Effort(long allowance, long refundable, Budget budget) {
    this.allowance = allowance;
    this.budget = budget;
    limit = allowance;
    this.refundable = refundable;
  }

  /** Returns the steps that a stage may take in vain. */
  public long allowance() {
    return allowance;
  }

  /** Starts another stage, with a whole allowance. */
  public void renew() {
    renew(0);
  }

  /** Starts another stage, with an allowance and some steps more. */
  public void renew(long extra) {
    limit = charged + allowance + extra;
  }

  /** Counts steps, and charges them to the stage. */
  public void spend(long count) {
    charged += count;
    pass(count);
  }

  /** Counts steps that no stage pays for: one pass over the input, or the writing of a proof. */
  public void pass(long count) {
    steps += count;
    if (steps >= nextPoll) {
      poll();
    }
  }

  /** Returns the steps so far. */
  public long steps() {
    return steps;
  }

  /** Returns the steps so far that were charged and not given back. */
  public long charged() {
    return charged;
  }

  /** Gives back the steps since an earlier reading of {@link #charged}. */
  public void refundSince(long reading) {
    long refund = Math.min(charged - reading, refundable);
    refundable -= refund;
    charged -= refund;
  }

  /** Gives back no more than so many steps from now on. */
  public void limitRefunds(long most) {
    refundable = Math.min(refundable, most);
  }

  /** Returns whether the stage can pay for so many more steps. */
  public boolean affords(long count) {
    return charged + count <= limit;
  }

  /** Returns whether the stage may go on. */
  public boolean remains() {
    return charged < limit;
  }

  private void poll() {
    if (budget.exhausted(0, steps) != null) {
      nextPoll = Long.MAX_VALUE;
      throw new Stopped();
    }
    nextPoll = steps + STEPS_PER_POLL;
  }
}
