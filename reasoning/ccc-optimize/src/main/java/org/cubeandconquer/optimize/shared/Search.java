package org.cubeandconquer.optimize.shared;

/**
 * One way to narrow the {@link Bounds} of an objective. It runs in turns, on one thread at a time,
 * and charges its work to the {@link Meter}.
 */
public interface Search {
  /** Searches for about some work, and returns the work that it did. */
  long run(long work);

  /**
   * Returns how much time it deserves just now, where the search for cores has 1. At 0 it is passed
   * over. It is asked only between its turns.
   */
  double quota();

  /** Returns whether it brings its own threads, so that the other searches should wait. */
  default boolean runsAlone() {
    return false;
  }
}
