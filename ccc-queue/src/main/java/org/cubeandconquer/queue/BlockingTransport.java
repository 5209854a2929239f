package org.cubeandconquer.queue;

import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.QueueTransport;

/** The JDK's linked queue with locks. */
public final class BlockingTransport implements QueueTransport {
  @Override
  public String name() {
    return "blocking";
  }

  @Override
  public String description() {
    return "Queues that are guarded by locks.";
  }

  @Override
  public <T> Queue<T> create(Context context) {
    return new LinkedBlockingQueue<>();
  }
}
