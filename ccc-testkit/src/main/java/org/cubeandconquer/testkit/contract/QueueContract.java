package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.cubeandconquer.api.spi.QueueTransport;
import org.junit.jupiter.api.Test;

/** The contract of a {@link QueueTransport}: unbounded, in order, and safe for two threads. */
public abstract class QueueContract extends ProviderContract<QueueTransport> {
  private static final int MESSAGES = 100_000;

  /** Tests these providers or, if none is given, all that are registered. */
  protected QueueContract(QueueTransport... providers) {
    super(QueueTransport.class, List.of(providers));
  }

  @Test
  void holdsAnyNumberOfMessagesInOrder() {
    trials(
        2,
        (provider, context, random) -> {
          Queue<Integer> queue = provider.create(context);
          Queue<Integer> other = provider.create(context);
          send(queue);
          assertTrue(other.isEmpty(), "two queues share their messages");
          receive(queue, CompletableFuture.completedFuture(true));
        });
  }

  @Test
  void deliversInOrderAcrossThreads() {
    trials(
        2,
        (provider, context, random) -> {
          Queue<Integer> queue = provider.create(context);
          CompletableFuture<?> sender = CompletableFuture.runAsync(() -> send(queue));
          receive(queue, sender);
          sender.join();
        });
  }

  private static void send(Queue<Integer> queue) {
    for (int message = 0; message < MESSAGES; message++) {
      assertTrue(queue.offer(message), "the queue is bounded");
    }
  }

  private static void receive(Queue<Integer> queue, Future<?> sender) {
    for (int expected = 0; expected < MESSAGES; ) {
      boolean allSent = sender.isDone();
      if (queue.isEmpty()) {
        assertFalse(allSent, "a message was lost");
        Thread.onSpinWait();
      } else {
        assertEquals(expected++, queue.poll(), "the next message");
      }
    }
    assertTrue(queue.isEmpty() && queue.poll() == null, "a message came twice");
  }
}
