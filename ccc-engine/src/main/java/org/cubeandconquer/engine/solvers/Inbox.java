package org.cubeandconquer.engine.solvers;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that wait for one solver. A batch holds, clause after clause, the size, the glue and
 * the literals.
 */
final class Inbox {
  /** Bounds what piles up for a solver that rests. */
  private static final int CAPACITY = 1 << 18;

  private final Queue<int[]> batches = new ConcurrentLinkedQueue<>();
  private final AtomicInteger filled = new AtomicInteger();

  boolean hasRoom() {
    return filled.get() < CAPACITY;
  }

  boolean isEmpty() {
    return filled.get() == 0;
  }

  void add(int[] batch) {
    filled.addAndGet(batch.length);
    batches.add(batch);
  }

  int @Nullable [] poll() {
    int[] batch = batches.poll();
    if (batch != null) {
      filled.addAndGet(-batch.length);
    }
    return batch;
  }
}
