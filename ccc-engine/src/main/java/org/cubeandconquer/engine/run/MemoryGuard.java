package org.cubeandconquer.engine.run;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import org.cubeandconquer.api.Result;

/**
 * Keeps the live heap under a limit. It asks the solvers to shed learned clauses, then retires
 * workers, and only then gives up. Any thread may call it.
 */
public final class MemoryGuard {
  /** The parts of the limit at which each step is taken. Arrays need room to grow by half. */
  private static final double SHED = 0.6;

  private static final double RETIRE = 0.7;
  private static final double GIVE_UP = 0.9;

  /** How much the heap must have grown since the last shedding to repay another. */
  private static final double GROWTH = 0.05;

  /** Collections take at most one part in this many of the time. */
  private static final int RESPITE = 10;

  /** The heap, as a seam for tests. */
  public interface Heap {
    /** The JVM's own. */
    Heap REAL =
        new Heap() {
          @Override
          public long used() {
            return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
          }

          @Override
          public long live() {
            System.gc();
            return used();
          }
        };

    /** Returns the bytes in use, garbage included. It is cheap. */
    long used();

    /** Collects the garbage, and returns what is left. */
    long live();
  }

  private final Run run;
  private final long limit;
  private final Heap heap;
  private final ReentrantLock looking = new ReentrantLock();
  private final AtomicInteger sheddings = new AtomicInteger();
  private volatile int workers;
  private long nextLook = System.nanoTime();
  private boolean justShed;
  private double afterShedding;

  MemoryGuard(Run run, Parts parts) {
    this.run = run;
    limit = parts.memoryLimit();
    heap = parts.tuning().heap();
    workers = parts.threads();
  }

  boolean isOn() {
    return limit != Long.MAX_VALUE;
  }

  /** Returns how often the solvers have been asked to shed. */
  public int sheddings() {
    return sheddings.get();
  }

  /** Returns the number of workers that may go on: those with the lowest numbers. */
  public int workers() {
    return workers;
  }

  /** Looks at the heap, if that is due. */
  public void check() {
    if (isOn() && looking.tryLock()) {
      try {
        long start = System.nanoTime();
        if (start - nextLook >= 0 && (justShed || heap.used() > SHED * limit)) {
          react((double) heap.live() / limit);
          long now = System.nanoTime();
          // Each solver sheds at the end of its own slice of work.
          long slices = 30 * run.parts().tuning().turnWork() * Run.NANOS_PER_WORK;
          nextLook = now + Math.max(slices, RESPITE * (now - start));
        }
      } finally {
        looking.unlock();
      }
    }
  }

  private void react(double filled) {
    if (!justShed) {
      if (filled > Math.max(SHED, Math.min(GIVE_UP, afterShedding + GROWTH))) {
        justShed = true;
        if (sheddings.incrementAndGet() == 1) {
          run.announcer().notice("memory is near the limit: shedding learned clauses");
        }
      }
    } else if (filled > RETIRE && workers > 1) {
      int kept = Math.max(1, Math.min(workers - 1, (int) (workers * SHED / filled)));
      workers = kept;
      run.announcer().notice("memory is near the limit: the threads are cut to " + kept);
    } else if (filled > GIVE_UP) {
      run.stop(Result.Reason.MEMORY_LIMIT);
    } else {
      justShed = false;
      afterShedding = filled;
    }
  }
}
