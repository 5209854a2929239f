package org.cubeandconquer.spark;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.api.spi.TheoryProvider;

/** A theory that rejects each assignment of three variables, one at a time. */
public final class NoModel implements TheoryProvider {
  static final AtomicInteger CHECKS_IN_TASKS = new AtomicInteger();

  @Override
  public String name() {
    return "no-model";
  }

  @Override
  public Theory create(Context context) {
    return new Theory() {
      @Override
      public int[] observed() {
        return new int[] {1, 2, 3};
      }

      @Override
      public Optional<int[]> check(Assignment assignment) {
        CHECKS_IN_TASKS.addAndGet(TaskContext.get() == null ? 0 : 1);
        return Optional.of(Arrays.stream(observed()).map(v -> -v * assignment.value(v)).toArray());
      }
    };
  }
}
