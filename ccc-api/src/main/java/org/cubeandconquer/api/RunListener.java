package org.cubeandconquer.api;

/**
 * Hears how a run goes. Calls come from the solver's threads, one at a time, and hold the search up
 * while they last. Cubes are of the simplified formula.
 */
public interface RunListener {
  /** Hears of the search about ten times a second. */
  default void progress(Progress progress) {}

  /** Hears of a cube that is left to the conquer phase. */
  default void cutOff(Cube cube) {}

  /** Hears of a cube that a solver refuted. The open cubes that extend it are dropped. */
  default void refuted(Cube cube) {}
}
