package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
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
      assertTrue(isOver(), "a worker ended before it was given null, or the job was over");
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

  @Override
  public synchronized boolean isOver() {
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
    if (cube.size() >= 6) {
      return false;
    }
    if (open.remove(cube)) {
      int variable = 1;
      while (cube.contains(variable) || cube.contains(-variable)) {
        variable++;
      }
      add(Oracle.extended(cube, variable));
      add(Oracle.extended(cube, -variable));
      notifyAll();
    }
    return true;
  }

  private void add(Cube cube) {
    open.add(cube);
    waiting.add(cube);
  }

  /** Puts two open cubes that do not wait in the place of one, unless that one is closed. */
  synchronized boolean replace(Cube cube, Cube positive, Cube negative) {
    return isOpen(cube) && open.remove(cube) && open.addAll(List.of(positive, negative));
  }

  synchronized void giveBack(Cube cube) {
    if (isOpen(cube)) {
      waiting.add(cube);
      notifyAll();
    }
  }

  private synchronized @Nullable CheckedTask poll(Set<CheckedTask> hand) {
    waiting.retainAll(open);
    return isOver() || waiting.isEmpty() ? null : newTask(waiting.remove(), false, hand);
  }

  synchronized CheckedTask newTask(Cube cube, boolean guest, Set<CheckedTask> hand) {
    assertTrue(++tasks < MOST_TASKS, "it takes cubes again and again without settling them");
    CheckedTask task = new CheckedTask(this, cube, guest, hand);
    hand.add(task);
    return task;
  }

  private synchronized @Nullable CheckedTask take(Set<CheckedTask> hand, boolean joining) {
    List.copyOf(hand).forEach(CheckedTask::release);
    while (!isOver()) {
      waiting.retainAll(open);
      for (Cube cube : open) {
        if (joining && !waiting.contains(cube)) {
          return newTask(cube, true, hand);
        }
      }
      if (!waiting.isEmpty()) {
        return newTask(waiting.remove(), false, hand);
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
    private final Set<CheckedTask> hand = new LinkedHashSet<>();

    @Override
    public @Nullable ConquerTask next(int neighbours) {
      assertTrue(neighbours >= 1, "it asked for " + neighbours + " neighbours");
      return take(hand, false);
    }

    @Override
    public @Nullable ConquerTask join() {
      return take(hand, true);
    }

    @Override
    public @Nullable ConquerTask poll() {
      return CheckedJob.this.poll(hand);
    }
  }
}
