package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.jspecify.annotations.Nullable;

/** A small job that stands in for the engine. Its state is guarded by its own lock. */
final class CheckedJob implements ConquerJob {
  /** A strategy that takes more cubes than this is going round in circles. */
  private static final int MOST_TASKS = 100_000;

  final boolean proving;
  private final Random random;
  private final Formula formula;
  private final int threads;
  private final Deque<Cube> waiting = new ArrayDeque<>();
  private final Set<Cube> open = new LinkedHashSet<>();
  private @Nullable Throwable failure;
  private boolean started;
  private boolean satisfied;
  private int tasks;

  CheckedJob(boolean proving, Random random) {
    this.proving = proving;
    this.random = random;
    formula = Oracle.formula(random);
    threads = 1 + random.nextInt(4);
    add(Cube.EMPTY);
    for (int splits = random.nextInt(8); splits > 0; splits--) {
      split(waiting.remove());
    }
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public void run(int workers, Consumer<ConquerWorker> body) {
    assertFalse(started, "it called run twice");
    assertTrue(workers >= 1 && workers <= threads, workers + " workers on " + threads + " threads");
    started = true;
    Stream.generate(() -> CompletableFuture.runAsync(() -> work(body), r -> new Thread(r).start()))
        .limit(workers)
        .toList()
        .forEach(CompletableFuture::join);
  }

  private void work(Consumer<ConquerWorker> body) {
    try {
      body.accept(new Worker());
      assertTrue(isOver(), "a worker ended before it was given null");
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  synchronized void assertSettled() {
    if (failure != null) {
      throw new AssertionError(failure);
    }
    assertTrue(started, "it never called run");
  }

  private synchronized boolean isOver() {
    return satisfied || open.isEmpty() || failure != null;
  }

  synchronized boolean isOpen(Cube cube) {
    return !isOver() && open.contains(cube);
  }

  /** Returns the work that a cube takes: most are quick, and a few are very hard. */
  synchronized long cost() {
    return 1 + random.nextLong(1L << random.nextInt(10, 30));
  }

  synchronized void close(Cube cube, boolean hasModel) {
    open.remove(cube);
    satisfied |= hasModel;
    notifyAll();
  }

  synchronized boolean split(Cube cube) {
    if (cube.size() == 6) {
      return false;
    }
    if (open.remove(cube)) {
      add(Oracle.extended(cube, cube.size() + 1));
      add(Oracle.extended(cube, -cube.size() - 1));
      notifyAll();
    }
    return true;
  }

  private void add(Cube cube) {
    open.add(cube);
    waiting.add(cube);
  }

  private synchronized @Nullable CheckedTask take(@Nullable CheckedTask last, boolean joining) {
    assertTrue(++tasks < MOST_TASKS, "it takes cubes again and again without settling them");
    if (last != null && !last.isGuest() && isOpen(last.cube())) {
      waiting.add(last.cube());
      notifyAll();
    }
    while (!isOver()) {
      waiting.retainAll(open);
      for (Cube cube : open) {
        if (joining && !waiting.contains(cube)) {
          return new CheckedTask(this, cube, true);
        }
      }
      if (!waiting.isEmpty()) {
        return new CheckedTask(this, waiting.remove(), false);
      }
      try {
        wait();
      } catch (InterruptedException e) {
        fail(e);
      }
    }
    return null;
  }

  private final class Worker implements ConquerWorker {
    private @Nullable CheckedTask task;

    @Override
    public @Nullable ConquerTask next(int neighbours) {
      assertTrue(neighbours >= 1, "it asked for " + neighbours + " neighbours");
      task = take(task, false);
      return task;
    }

    @Override
    public @Nullable ConquerTask join() {
      task = take(task, true);
      return task;
    }
  }
}
