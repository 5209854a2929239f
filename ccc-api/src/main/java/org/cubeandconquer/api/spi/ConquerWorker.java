package org.cubeandconquer.api.spi;

import org.jspecify.annotations.Nullable;

/**
 * One thread's source of cubes. While it waits for a cube, the thread helps to make one. {@link
 * #next} and {@link #join} first release all the cubes that the worker holds. Only the worker's
 * thread may use it and its tasks. The engine implements it, and later releases may add methods.
 */
public interface ConquerWorker {
  /** Returns the oldest cube that no worker has, or null when the run is over. */
  default @Nullable ConquerTask next() {
    return next(1);
  }

  /**
   * Returns a cube that no worker has, or null when the run is over.
   *
   * @param neighbours how many cubes in a row to set aside for this worker; an idle one may still
   *     take them
   */
  @Nullable ConquerTask next(int neighbours);

  /** Returns a cube that another worker is solving, if there is one, and otherwise the next. */
  @Nullable ConquerTask join();

  /**
   * Returns one more cube without giving any back, for a strategy that has many solved elsewhere at
   * once. It returns within milliseconds, with null if no cube is ready, so such a strategy asks
   * until {@link ConquerJob#isOver}, and ends each task by {@link ConquerTask#release}.
   */
  @Nullable ConquerTask poll();
}
