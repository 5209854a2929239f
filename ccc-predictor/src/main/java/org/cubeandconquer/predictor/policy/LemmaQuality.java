package org.cubeandconquer.predictor.policy;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.LongAdder;

/**
 * Rates what CDCL learns about the whole formula. Where it wins, mostly a quarter of its lemmas are
 * short or of low glue; where cubes win, far fewer. Any thread may call it.
 */
public final class LemmaQuality {
  /** The fewest lemmas that say something. */
  private static final int ENOUGH = 1000;

  private final LongAdder all = new LongAdder();
  private final LongAdder good = new LongAdder();

  public void note(int size, int glue) {
    all.increment();
    if (Sharing.PORTFOLIO.accepts(size, glue)) {
      good.increment();
    }
  }

  /** Returns the part of the lemmas that a portfolio would share, once there are enough. */
  public OptionalDouble goodPart() {
    long count = all.sum();
    return count < ENOUGH ? OptionalDouble.empty() : OptionalDouble.of(good.doubleValue() / count);
  }
}
