package org.cubeandconquer.engine.solvers;

import java.util.concurrent.atomic.LongAdder;
import org.cubeandconquer.predictor.policy.Measurements;

/** Counts, for the policy, what CDCL learns about the whole formula. Any thread may call it. */
public final class LemmaCounts {
  private final LongAdder all = new LongAdder();
  private final LongAdder good = new LongAdder();

  void note(int size, int glue) {
    all.increment();
    if (Measurements.isGood(size, glue)) {
      good.increment();
    }
  }

  public long all() {
    return all.sum();
  }

  /** Returns how many of them the policy calls good. */
  public long good() {
    return good.sum();
  }
}
