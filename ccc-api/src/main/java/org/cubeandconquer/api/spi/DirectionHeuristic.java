package org.cubeandconquer.api.spi;

/** Chooses which branch of a split is searched first. */
@FunctionalInterface
public interface DirectionHeuristic {
  /** Returns whether to start with the branch in which the variable is true. */
  boolean positiveFirst(Finding.Split split);
}
