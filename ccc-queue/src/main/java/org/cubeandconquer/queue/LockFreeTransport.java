package org.cubeandconquer.queue;

import java.util.Queue;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.QueueTransport;
import org.jctools.queues.atomic.SpscUnboundedAtomicArrayQueue;

/** JCTools' single-producer queue, in the variant that needs no {@code Unsafe}. */
public final class LockFreeTransport implements QueueTransport {
  private static final int CHUNK = 256;

  @Override
  public String name() {
    return "lock-free";
  }

  @Override
  public String description() {
    return "Wait-free queues for one producer and one consumer.";
  }

  @Override
  public <T> Queue<T> create(Context context) {
    return new SpscUnboundedAtomicArrayQueue<>(CHUNK);
  }
}
