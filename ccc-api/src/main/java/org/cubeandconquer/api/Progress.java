package org.cubeandconquer.api;

import java.util.OptionalDouble;

/**
 * A live view of a search, for predictors and listeners. With one thread its clocks count work
 * instead of time, so that the run repeats exactly. Later releases may add methods.
 */
public interface Progress {
  /** Returns the formula that is searched: the simplified one. */
  Formula formula();

  /** Returns the number of threads. It falls if some are retired to save memory. */
  int threads();

  /** Returns the seconds since the search began. */
  double seconds();

  /**
   * Returns the seconds that all threads together have given to one approach, in earlier starts too
   * if the run was resumed.
   */
  double seconds(Approach approach);

  /**
   * Returns the share of the search space that is refuted, from 0 to 1. Of two branches, the one
   * that reduces the formula less counts for more.
   */
  double closedShare();

  /**
   * Returns the part of {@link #closedShare} that one approach has closed in this start. {@link
   * Approach#CDCL} closes a part only where it is given cubes, since it takes each of them whole.
   */
  default double closedShare(Approach approach) {
    return 0;
  }

  /** Returns the number of cubes that lookahead refuted before CDCL did. */
  long refutedByLookahead();

  /** Returns the number of cubes that CDCL refuted in the race. */
  long refutedByCdcl();

  /** Returns the number of cubes that were cut off. */
  long cutOff();

  /** Returns the number of cubes that were conquered. */
  long conquered();

  /** Returns the most discrepancies on any path so far. */
  int discrepancies();

  /**
   * Returns the time of {@link Approach#LOOKAHEAD} over that of {@link Approach#CUBES} for an equal
   * share of the search, or nothing until both have run and one has closed a cube. If a proof is
   * written, it includes an estimate of the time to check that.
   */
  OptionalDouble lookaheadCost();

  /** Returns the threshold of the cutoff that was asked last, if it has one. */
  default OptionalDouble threshold() {
    return OptionalDouble.empty();
  }
}
