package org.cubeandconquer.api;

/** What a thread's time is booked to. Later releases may add phases. */
public enum Phase {
  /** Simplifying the formula, before the search. */
  SIMPLIFY,
  /** Lookahead, and the race. */
  CUBE,
  /** Solving cubes that were cut off or given. */
  CONQUER,
  /** CDCL on the whole formula. */
  CDCL,
  /** Checking that given cubes cover the space. */
  COVER
}
