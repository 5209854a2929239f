package org.cubeandconquer.api.spi;

import java.util.Queue;

/** Makes the two queues of the race. */
public interface QueueTransport extends Provider {
  /**
   * Returns an unbounded first-in, first-out queue. One thread at a time calls {@code offer}, and
   * one at a time calls {@code poll} and, very often, {@code isEmpty}. The two may be the same, so
   * neither may block. A role passes to another thread only through a lock.
   */
  <T> Queue<T> create(Context context);
}
