package org.cubeandconquer.queue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Queue;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.QueueTransport;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TransportsTest {
  private static final int MESSAGES = 50_000;

  static Stream<QueueTransport> transports() {
    return ServiceLoader.load(QueueTransport.class).stream().map(ServiceLoader.Provider::get);
  }

  @ParameterizedTest
  @MethodSource("transports")
  @Timeout(60)
  void deliversEveryMessageInOrderAcrossThreads(QueueTransport transport)
      throws InterruptedException {
    Queue<Integer> queue = transport.create(Context.DEFAULT);
    Thread producer = new Thread(() -> IntStream.range(0, MESSAGES).forEach(queue::offer));
    producer.start();
    for (int expected = 0; expected < MESSAGES; ) {
      if (!queue.isEmpty()) {
        assertEquals(expected++, queue.poll());
      }
    }
    producer.join();
    assertNull(queue.poll());
  }
}
