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
  private final Map<String, Duration> steps = new LinkedHashMap<>();
  private Statistics counts = Statistics.EMPTY;
  private @Nullable String openStep;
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

  /** Starts to time a step, and ends the one before it. */
  public synchronized void begin(String step) {
    end();
    openStep = step;
    openSince = System.nanoTime();
  }

  /** Ends the step that is being timed, if there is one. */
  public synchronized void end() {
    if (openStep != null) {
      add(openStep, Duration.ofNanos(System.nanoTime() - openSince));
      openStep = null;
    }
  }

  /** Returns the step that is being timed, or null. */
  public synchronized @Nullable String openStep() {
    return openStep;
  }

  /** Adds time to a step. */
  public synchronized void add(String step, Duration time) {
    steps.merge(step, time, Duration::plus);
  }

  /** Adds counts. */
  public synchronized void add(Statistics more) {
    counts = counts.plus(more);
  }

  /** Returns all as it stands, with the total time as its last step. */
  public synchronized Summary summary() {
    end();
    Map<String, Duration> times = new LinkedHashMap<>(steps);
    times.put("total", Duration.ofNanos(System.nanoTime() - startNanos));
    return new Summary(new LinkedHashMap<>(facts), times, counts);
  }

  /**
   * What is known at one moment.
   *
   * @param facts texts, numbers and maps of texts, in order
   * @param times the steps, in order
   * @param counts the solvers' counts
   */
  public record Summary(
      Map<String, Object> facts, Map<String, Duration> times, Statistics counts) {}
}
