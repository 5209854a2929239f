package org.cubeandconquer.queue;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.QueueTransport;

/**
 * The JDK's lock-free queue. A queue made for one producer and one consumer gains nothing, since
 * each message stands for a whole node of lookahead.
 */
public final class LockFreeTransport implements QueueTransport {
  @Override
  public String name() {
    return "lock-free";
  }

  @Override
  public String description() {
    return "Queues that take no lock.";
  }

  @Override
  public <T> Queue<T> create(Context context) {
    return new ConcurrentLinkedQueue<>();
  }
}
