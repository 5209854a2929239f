package org.cubeandconquer.optimize.above;

import org.cubeandconquer.api.Limits;
import org.cubeandconquer.optimize.shared.Bounds;

/** The quota of a search that proves nothing, which falls for as long as it finds nothing. */
final class Patience {
  /** The work in vain after which the quota has halved: this much, and more for each term. */
  private static final double LEAST_WORK = Limits.WORK_PER_SECOND / 10.0;

  private static final double WORK_OF_A_TERM = 1000;

  private final double workToHalve;
  private long workInVain;

  Patience(Bounds bounds) {
    workToHalve = LEAST_WORK + WORK_OF_A_TERM * bounds.objective.literals.length;
  }

  void note(long work, boolean improved) {
    workInVain = improved ? 0 : workInVain + work;
  }

  double quota() {
    return 1 / (1 + workInVain / workToHalve);
  }
}
