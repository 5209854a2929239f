package org.cubeandconquer.optimize.call;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Search;
import org.jspecify.annotations.Nullable;

/**
 * Gives threads to searches until the bounds are over. Each search has a clock that runs by its
 * work divided by its quota, and a free thread takes the one that is most behind. Work is counted,
 * so a run on one thread repeats exactly.
 */
final class Scheduler {
  /** About 20 ms: long enough to pay for filling the caches. */
  private static final long TURN = Limits.WORK_PER_SECOND / 50;

  /** Most problems of programs are easy for cores, and should not pay for the other searches. */
  private static final long HEAD_START = Limits.WORK_PER_SECOND / 5;

  /** A thread without a turn looks at the limits this often. */
  private static final long WAIT_MILLIS = 20;

  private static final class Entry {
    final String name;
    final Search search;
    double clock;
    boolean running;

    Entry(String name, Search search, double clock) {
      this.clock = clock;
      this.name = name;
      this.search = search;
    }
  }

  private final Bounds bounds;
  private final List<Entry> entries = new ArrayList<>();

  /** The clock of the last search that got a turn. One that was passed over joins there. */
  private double now;

  private boolean reserved;
  private @Nullable Throwable failure;

  Scheduler(Bounds bounds) {
    this.bounds = bounds;
  }

  /** The search that is added first has a head start. */
  void add(String name, Search search) {
    entries.add(new Entry(name, search, entries.isEmpty() ? 0 : HEAD_START));
  }

  /** Runs on the calling thread, and after its first turn on others too, which end with it. */
  void run(int threads, ThreadFactory factory) {
    List<Thread> others = new ArrayList<>();
    try {
      takeTurn();
      while (others.size() < Math.min(threads, entries.size()) - 1 && !bounds.isOver()) {
        Thread thread = factory.newThread(this::work);
        thread.start();
        others.add(thread);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    work();
    others.forEach(Uninterruptibles::joinUninterruptibly);
    if (failure != null) {
      Throwables.throwIfUnchecked(failure);
    }
  }

  private void work() {
    try {
      while (!bounds.isOver()) {
        takeTurn();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
    wake();
  }

  private void takeTurn() {
    Entry entry = next();
    if (entry != null) {
      long work = entry.search.run(TURN);
      bounds.meter.count(entry.name + ".work", work);
      finish(entry, work);
    }
  }

  private synchronized @Nullable Entry next() {
    Entry behind = null;
    for (Entry entry : entries) {
      if (entry.running || reserved) {
        continue;
      }
      if (entry.search.quota() == 0) {
        entry.clock = Math.max(entry.clock, now);
      } else if (behind == null || entry.clock < behind.clock) {
        behind = entry;
      }
    }
    if (behind == null) {
      pause();
    } else {
      behind.running = true;
      reserved = behind.search.runsAlone();
      now = behind.clock;
    }
    return behind;
  }

  private synchronized void finish(Entry entry, long work) {
    double quota = entry.search.quota();
    entry.clock += quota == 0 ? 0 : Math.max(work, TURN / 100) / quota;
    entry.running = false;
    reserved &= !entry.search.runsAlone();
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // The loop is in work.
  private synchronized void pause() {
    try {
      wait(WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void wake() {
    notifyAll();
  }

  /** A lack of memory is a limit, which leaves the best model so far. */
  private synchronized void fail(Throwable thrown) {
    boolean memory = thrown instanceof OutOfMemoryError;
    bounds.meter.stop(memory ? Result.Reason.MEMORY_LIMIT : Result.Reason.CANCELLED);
    if (failure == null && !memory) {
      failure = thrown;
    }
  }
}
