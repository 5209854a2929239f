package org.cubeandconquer.cli.bench.process;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Runs commands one after another, and sees to it that nothing of one outlives its run. */
public final class Supervisor implements Closeable {
  private static final long FIRST_POLL_NANOS = 2_000_000;
  private static final long LAST_POLL_NANOS = 50_000_000;
  // A search costs milliseconds, which a solver that uses every core would feel if it came often.
  private static final long LAST_SEARCH_NANOS = 1_000_000_000;

  private final @Nullable Watchdog watchdog = Watchdog.start();
  private final Thread hook = new Thread(this::shutDown);
  private @Nullable Family family;
  private boolean shuttingDown;

  /** Starts to guard against this JVM's end. */
  public Supervisor() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Runs a command with no input. Its output goes to files, so that it never waits for us. */
  public Measurement run(List<String> command, Duration limit, Path out, Path err)
      throws IOException {
    List<String> words = new ArrayList<>(watchdog == null ? List.of() : List.of("setsid", "--"));
    words.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile());
    long ticks = Procfs.childrenTicks();
    Process process;
    Family started;
    synchronized (this) {
      requireLiving();
      process = builder.start();
      started = new Family(process.toHandle());
      family = started;
    }
    long start = System.nanoTime();
    CompletableFuture<Long> nanos = process.onExit().thenApply(ended -> System.nanoTime() - start);
    long peak;
    try {
      if (watchdog != null) {
        watchdog.watch(process);
      }
      process.getOutputStream().close();
      peak = await(process, started, start, limit.toNanos());
    } finally {
      started.end();
      if (watchdog != null) {
        watchdog.rest();
      }
    }
    long elapsed = nanos.join();
    requireLiving();
    return new Measurement(
        elapsed >= limit.toNanos(),
        process.exitValue(),
        elapsed / 1e9,
        Procfs.seconds(Procfs.childrenTicks() - ticks),
        peak);
  }

  @Override
  public void close() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is shutting down, and the hook has run or will.
    }
    if (watchdog != null) {
      watchdog.close();
    }
  }

  /** Waits for the end or the limit, and returns the peak of memory. */
  private static long await(Process process, Family family, long start, long limit)
      throws InterruptedIOException {
    long peak = 0;
    long nextSearch = LAST_POLL_NANOS;
    try {
      for (long now = 0; now < limit; now = System.nanoTime() - start) {
        long poll = Math.min(FIRST_POLL_NANOS + now / 10, LAST_POLL_NANOS);
        if (process.waitFor(Math.min(poll, limit - now), NANOSECONDS)) {
          break;
        }
        if (now >= nextSearch) {
          family.search();
          nextSearch = now + Math.min(now, LAST_SEARCH_NANOS);
        }
        peak = Math.max(peak, family.peakBytes());
      }
      return peak;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  private synchronized void shutDown() {
    shuttingDown = true;
    if (family != null) {
      family.end();
    }
  }

  /** A run that our own shutdown ended must not be recorded as the solver's failure. */
  private synchronized void requireLiving() throws InterruptedIOException {
    if (shuttingDown) {
      throw interrupted();
    }
  }

  private static InterruptedIOException interrupted() {
    return new InterruptedIOException("interrupted: the same command resumes the race");
  }
}
