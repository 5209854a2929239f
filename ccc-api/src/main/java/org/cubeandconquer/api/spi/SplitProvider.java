package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Formula;

/** Makes split heuristics: one for each lookahead solver. */
public interface SplitProvider extends Provider {
  /** Returns a heuristic. */
  SplitHeuristic create(Survey survey, Context context);

  /** What a heuristic may learn of the formula before the search. */
  interface Survey {
    /** Returns the formula that is split. */
    Formula formula();

    /**
     * Returns how often a variable occurs in the first clauses that CDCL learns, as a share of the
     * most frequent one: from 0 to 1. The first call pays for a short CDCL run.
     */
    double conflictShare(int variable);
  }
}
