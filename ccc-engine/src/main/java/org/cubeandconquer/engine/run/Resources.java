package org.cubeandconquer.engine.run;

import com.google.common.base.Ticker;
import java.util.concurrent.ThreadFactory;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * What a run may use of its machine.
 *
 * @param memoryLimit the most bytes that the heap may hold, or {@link Long#MAX_VALUE}
 * @param heap what that is held against
 * @param ticker the source of real time
 */
public record Resources(
    int threads,
    @Nullable ThreadFactory threadFactory,
    long memoryLimit,
    MemoryGuard.Heap heap,
    Ticker ticker,
    Tuning tuning) {

  /** Returns those of a run within a thread of this one, which watches the memory for both. */
  public Resources alone() {
    return new Resources(1, threadFactory, Long.MAX_VALUE, heap, ticker, tuning);
  }
}
