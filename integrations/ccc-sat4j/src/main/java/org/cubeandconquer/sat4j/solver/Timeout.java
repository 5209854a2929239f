package org.cubeandconquer.sat4j.solver;

import java.io.Serializable;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cubeandconquer.api.Limits;

/**
 * Sat4j's timeout, by the clock or in conflicts. Global calls share one, until it has expired. As
 * in Sat4j, it stops only a call that is running: the next one starts a new timeout.
 */
final class Timeout implements Serializable {
  private static final long serialVersionUID = 1;

  /** In milliseconds, or in conflicts. */
  private long length = Integer.MAX_VALUE;

  private boolean inConflicts;
  private transient volatile boolean expired;
  private transient boolean shared;
  private transient boolean continued;
  private transient long startNanos;
  private transient long conflicts;

  void setMillis(long millis) {
    set(millis, false);
  }

  void setConflicts(int count) {
    set(count, true);
  }

  /** Returns the seconds, or the conflicts. */
  int get() {
    return (int) Math.min(Integer.MAX_VALUE, inConflicts ? length : length / 1000);
  }

  long millis() {
    if (inConflicts) {
      throw new UnsupportedOperationException("getTimeoutMs: the timeout is in conflicts");
    }
    return length;
  }

  /** Any thread may call it. */
  void expire() {
    expired = true;
  }

  /** Begins a call. */
  void begin(boolean global) {
    if (!global || !shared || expired || left() == 0) {
      startNanos = System.nanoTime();
      conflicts = 0;
      expired = false;
    }
    continued = global && shared;
    shared = global;
  }

  /**
   * Returns whether this call and the one before are global, and no timeout was set between them.
   */
  boolean isContinued() {
    return continued;
  }

  /** Returns whether {@link #spend} must hear of this call's conflicts, which are dear to read. */
  boolean countsConflicts() {
    return shared && inConflicts;
  }

  void spend(long count) {
    conflicts += count;
  }

  /**
   * Runs a search within what is left. Sat4j does not heed an interrupt, so the search is taken up
   * again after one, and the thread keeps it.
   */
  <T> T run(Function<Limits, T> search, Predicate<T> wasCancelled) {
    boolean interrupted = false;
    T result;
    do {
      interrupted |= Thread.interrupted();
      Limits limits = Limits.NONE.withCancellation(() -> expired);
      result =
          search.apply(
              inConflicts
                  ? limits.withConflicts(left())
                  : limits.withTime(Duration.ofMillis(left())));
    } while (wasCancelled.test(result) && !expired && Thread.currentThread().isInterrupted());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return result;
  }

  private void set(long newLength, boolean newInConflicts) {
    length = newLength;
    inConflicts = newInConflicts;
    shared = false;
  }

  private long left() {
    long spent = inConflicts ? conflicts : (System.nanoTime() - startNanos) / 1_000_000;
    return length > spent ? length - spent : 0;
  }
}
