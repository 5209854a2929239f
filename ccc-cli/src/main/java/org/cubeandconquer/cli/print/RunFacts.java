package org.cubeandconquer.cli.print;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a run so far. It is thread-safe, so that a run that is cut off in mid-step still
 * has something to report.
 */
public final class RunFacts {
  private final long startNanos = System.nanoTime();
  private final Map<String, Object> facts = new LinkedHashMap<>();
  private final Map<String, Duration> phases = new LinkedHashMap<>();
  private Statistics counts = Statistics.EMPTY;
  private @Nullable String openPhase;
  private long openSince;

  /**
   * Records a text, a number or a map of texts about the run, unless it is a number that is not
   * finite.
   */
  public synchronized void put(String name, Object value) {
    if (!(value instanceof Double measure) || Double.isFinite(measure)) {
      facts.put(name, value);
    }
  }

  /** Returns a number that has been recorded. */
  public synchronized Number number(String name) {
    return (Number) Objects.requireNonNull(facts.get(name));
  }

  /** Starts to time a phase, and ends the one before it. */
  public synchronized void begin(String phase) {
    end();
    openPhase = phase;
    openSince = System.nanoTime();
  }

  /** Ends the phase that is being timed, if there is one. */
  public synchronized void end() {
    if (openPhase != null) {
      add(openPhase, Duration.ofNanos(System.nanoTime() - openSince));
      openPhase = null;
    }
  }

  /** Returns the phase that is being timed, or null. */
  public synchronized @Nullable String openPhase() {
    return openPhase;
  }

  /** Adds time to a phase. */
  public synchronized void add(String phase, Duration time) {
    phases.merge(phase, time, Duration::plus);
  }

  /** Adds counts. */
  public synchronized void add(Statistics more) {
    counts = counts.plus(more);
  }

  /** Returns all as it stands, with the total time as its last phase. */
  public synchronized Summary summary() {
    end();
    Map<String, Duration> times = new LinkedHashMap<>(phases);
    times.put("total", Duration.ofNanos(System.nanoTime() - startNanos));
    return new Summary(new LinkedHashMap<>(facts), times, counts);
  }

  /**
   * What is known at one moment.
   *
   * @param facts texts, numbers and maps of texts, in order
   * @param times the phases, in order
   * @param counts the solvers' counts
   */
  public record Summary(
      Map<String, Object> facts, Map<String, Duration> times, Statistics counts) {}
}
