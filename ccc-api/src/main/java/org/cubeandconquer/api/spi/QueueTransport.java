package org.cubeandconquer.api.spi;

import java.util.Queue;

/** Makes the two queues of the race. */
public interface QueueTransport extends Provider {
  /**
   * Returns an unbounded first-in, first-out queue. One thread calls {@code offer}, and one other
   * calls {@code poll} and, very often, {@code isEmpty}.
   */
  <T> Queue<T> create(Context context);
}
