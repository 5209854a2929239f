package org.cubeandconquer.lookahead.residual;

import org.cubeandconquer.api.Limits;

/** Counts work, in the unit of {@link Limits#WORK_PER_SECOND}. */
public final class Work {
  /** The streaming visits to a literal that take as long as one unit. */
  private static final int VISITS_PER_UNIT = 4;

  private long visits;

  /** Counts visits to literals. */
  public void add(long count) {
    visits += count;
  }

  /** Returns the work so far. */
  public long total() {
    return visits / VISITS_PER_UNIT;
  }
}
