package org.cubeandconquer.cli.command;

import com.google.common.collect.Comparators;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on another thread and keeps the time limit. Work that does not heed a stop, such as a
 * read from a silent pipe, is left behind.
 */
final class TimeLimit {
  private static final long POLL_MILLIS = 50;
  private static final long GRACE_MILLIS = 500;

  /** More than a JVM takes to start. */
  private static final Duration LONGEST_START = Duration.ofSeconds(5);

  private static final Duration LONGEST_WRITING = Duration.ofSeconds(3);
  private static final Duration FOR_EVER = Duration.ofNanos(Long.MAX_VALUE);

  private final long startNanos = System.nanoTime();
  private final StopRequest stop;
  private final @Nullable Duration limit;
  private final Supplier<Duration> uptime;

  TimeLimit(Invocation invocation, Environment environment) {
    stop = environment.stop();
    uptime = environment.uptime();
    limit =
        invocation.has(Flag.TIME_LIMIT)
            ? Duration.ofNanos((long) (invocation.seconds(Flag.TIME_LIMIT) * 1e9))
            : null;
  }

  /**
   * Returns the work's answer, or null if it was stopped before it had one.
   *
   * @param meanwhile is called many times a second while the work lasts
   */
  @Nullable Answer run(Callable<Answer> work, Runnable meanwhile)
      throws ExecutionException, InterruptedException {
    FutureTask<Answer> task = new FutureTask<>(work);
    Thread worker = new Thread(task, "ccc-command");
    worker.setDaemon(true);
    worker.start();
    while (worker.isAlive() && !stop.getAsBoolean()) {
      worker.join(POLL_MILLIS);
      if (worker.isAlive() && isLate()) {
        stop.request(Result.Reason.TIME_LIMIT);
      } else if (worker.isAlive()) {
        meanwhile.run();
      }
    }
    worker.join(GRACE_MILLIS);
    if (task.cancel(/* mayInterruptIfRunning= */ true)) {
      return null;
    }
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (stop.getAsBoolean() && e.getCause() instanceof InterruptedIOException) {
        return null;
      }
      throw e;
    }
  }

  /**
   * Returns limits that end a search early enough to write its result within the time limit. That
   * takes about as long as reading did, and longer if a long search has made many cubes.
   */
  Limits leavingTimeToWrite(Limits limits, Duration reading) {
    if (limit == null) {
      return limits;
    }
    Duration left = limit.minus(uptime.get()).minus(reading).minus(limit.dividedBy(50));
    return limits.withTime(left.isNegative() ? Duration.ZERO : left);
  }

  /** Returns the time for a job's step, which leaves a tenth of the limit or 3 s for its files. */
  Duration leftForAJob() {
    if (limit == null) {
      return FOR_EVER;
    }
    Duration left =
        limit.minus(uptime.get()).minus(Comparators.min(limit.dividedBy(10), LONGEST_WRITING));
    return left.isNegative() ? Duration.ZERO : left;
  }

  /** Asking for the uptime loads many classes, so only a run that nears its limit does it. */
  private boolean isLate() {
    return limit != null
        && LONGEST_START.plusNanos(System.nanoTime() - startNanos).compareTo(limit) >= 0
        && uptime.get().compareTo(limit) >= 0;
  }
}
