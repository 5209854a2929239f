package org.cubeandconquer.optimize.above;

import org.cubeandconquer.api.Limits;

/** The share of a search that proves nothing, which falls for as long as it finds nothing. */
final class Patience {
  /** After this much work in vain the share has halved, and then it falls ever more slowly. */
  private static final double WORK_TO_HALVE = Limits.WORK_PER_SECOND / 10.0;

  private long workInVain;

  void note(long work, boolean improved) {
    workInVain = improved ? 0 : workInVain + work;
  }

  double share() {
    return 1 / (1 + workInVain / WORK_TO_HALVE);
  }
}
