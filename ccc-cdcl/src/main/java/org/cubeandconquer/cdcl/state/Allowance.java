package org.cubeandconquer.cdcl.state;

/**
 * The work that one run of a technique may do. It starts with a small part of its budget and earns
 * the rest by its successes, so a formula that it cannot help hardly pays for it.
 */
public final class Allowance {
  private static final int FIRST_DIVISOR = 8;

  /** So many successes earn the whole budget. */
  private static final int SUCCESSES = 64;

  private final Meter meter;
  private final long reward;
  private long limit;
  private long ceiling;

  public Allowance(Meter meter, long budget) {
    this.meter = meter;
    reward = budget / SUCCESSES;
    limit = meter.work + budget / FIRST_DIVISOR;
    ceiling = meter.work + budget;
  }

  /** Returns whether the technique may go on. */
  public boolean isLeft() {
    return meter.below(limit);
  }

  public void earn(int successes) {
    limit = Math.min(ceiling, limit + successes * reward);
  }

  /** Allows more work, beyond the budget. */
  public void grant(long work) {
    limit += work;
    ceiling += work;
  }
}
