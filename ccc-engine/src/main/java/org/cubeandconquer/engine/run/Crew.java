package org.cubeandconquer.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.function.IntConsumer;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;

/** Runs workers side by side. Worker 0 is the caller's thread, and no other outlives the call. */
public final class Crew {
  private Crew() {}

  /** Returns when every worker has ended. What one throws becomes the run's failure. */
  public static void run(Run run, int size, IntConsumer worker) {
    List<Thread> threads = new ArrayList<>();
    run.guard(
        () -> {
          for (int index = 1; index < size && !run.isOver(); index++) {
            threads.add(start(run, index, worker));
          }
          worker.accept(0);
        });
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          run.stop(Result.Reason.CANCELLED);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread start(Run run, int index, IntConsumer worker) {
    Runnable body = () -> run.guard(() -> worker.accept(index));
    ThreadFactory factory = run.parts().threadFactory();
    Thread thread = factory == null ? new Thread(body, "ccc-" + index) : factory.newThread(body);
    if (thread == null) {
      throw new SolverException("the thread factory refused to make a thread");
    }
    thread.start();
    return thread;
  }
}
