package org.cubeandconquer.api;

import java.time.Duration;
import java.util.Optional;

/** A cube that was cut off or refuted. The engine implements it, and may add methods. */
public interface CubeEvent {
  /** Who can refute a cube. Later releases may add others. */
  enum Refuter {
    /** Lookahead. */
    LOOKAHEAD,
    /** CDCL, in the race. */
    CDCL,
    /** The conquer strategy. */
    CONQUER,
    /** An earlier start of a run that was resumed. */
    JOURNAL
  }

  /** Returns the cube. */
  Cube cube();

  /** Returns its estimated part of the whole search, from 0 to 1. */
  double share();

  /**
   * Returns the solvers' time on it. A refuted cube's includes the time on the other cubes that
   * close with it, so that no time is counted for two refuted cubes.
   */
  Duration time();

  /** Returns who refuted it, or nothing if it was cut off. */
  Optional<Refuter> refuter();
}
