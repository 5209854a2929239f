package org.cubeandconquer.jmh.scaling;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.cubeandconquer.spark.driver.BatchScheduler;

/** One simulated run: a driver that does one thing at a time, and workers of equal speed. */
final class Simulation {
  /** The defaults of the strategy {@code spark}. */
  private static final Duration SHORTEST_BATCH = Duration.ofMillis(250);

  private static final Duration LONGEST_BATCH = Duration.ofSeconds(10);

  /** The driver's time for one batch. */
  private static final long DRIVER_NANOS = 5_000_000;

  /** What a batch costs its worker beyond solving, and the time of its result's way back. */
  private static final long LAUNCH_NANOS = 20_000_000;

  private static final long RETURN_NANOS = 20_000_000;

  private final int workers;
  private final BatchScheduler<SimulatedCube> scheduler =
      new BatchScheduler<>(SimulatedCube::size, SHORTEST_BATCH, LONGEST_BATCH);
  private final Queue<Long> workersFreeAt = new PriorityQueue<>();
  private final Queue<Running> running =
      new PriorityQueue<>(Comparator.comparingLong(Running::back));
  private long now;

  private record Running(long back, Deque<SimulatedCube> open) {}

  Simulation(int workers) {
    this.workers = workers;
    workersFreeAt.addAll(Collections.nCopies(workers, 0L));
  }

  long nanosFor(SimulatedCube whole) {
    scheduler.add(whole);
    do {
      while (running.size() < BatchScheduler.batchesFor(workers) && !scheduler.isEmpty()) {
        send(scheduler.deal(workers, running.size(), now));
      }
      now = Math.max(now, running.element().back());
      while (!running.isEmpty() && running.element().back() <= now) {
        running.remove().open().forEach(scheduler::add);
      }
    } while (!running.isEmpty() || !scheduler.isEmpty());
    return now;
  }

  private void send(BatchScheduler.Next<SimulatedCube> batch) {
    now += DRIVER_NANOS;
    Deque<SimulatedCube> open = new ArrayDeque<>(batch.cubes());
    long used = 0;
    while (!open.isEmpty() && used < batch.nanos()) {
      SimulatedCube piece = open.pop();
      List<SimulatedCube> parts = used + piece.nanos() <= batch.nanos() ? List.of() : piece.parts();
      if (parts.isEmpty()) {
        used += piece.nanos();
      }
      for (int i = parts.size() - 1; i >= 0; i--) {
        open.push(parts.get(i));
      }
    }
    long end = Math.max(now, workersFreeAt.remove()) + LAUNCH_NANOS + used;
    workersFreeAt.add(end);
    running.add(new Running(end + RETURN_NANOS, open));
  }
}
