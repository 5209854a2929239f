package org.cubeandconquer.predictor.policy;

import org.cubeandconquer.api.Progress;

/** What the policy sees of a search: all that a predictor does, and the state of its leaves. */
public interface Measurements extends Progress {
  /** Returns the number of cubes that were cut off ahead and wait for a thread. */
  int waitingCubes();

  /** Returns the number of open leaves that are not cut off. */
  long unsplitCubes();

  /** Returns whether the search started from given cubes, and not from the empty one. */
  boolean hasGivenCubes();

  /** Returns how many clauses CDCL has learned on the whole formula. */
  long lemmas();

  /** Returns how many of those are {@linkplain #isGood good}. */
  long goodLemmas();

  /** Returns whether a lemma is of the kind that CDCL keeps: short, or of low glue. */
  static boolean isGood(int size, int glue) {
    return size <= 2 || glue <= 2 || (glue <= 6 && size <= 12);
  }
}
