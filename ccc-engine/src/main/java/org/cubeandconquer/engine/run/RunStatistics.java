package org.cubeandconquer.engine.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Statistics;

/** The counts and the times of a run. Any thread may add to them, and none waits to. */
public final class RunStatistics {
  /** The name of the work of all solvers, in the unit of {@link Limits#WORK_PER_SECOND}. */
  public static final String WORK = "search.work";

  private final LongAdder work = new LongAdder();
  private final Sums<CubeCount> counts = new Sums<>(CubeCount.class);
  private final Sums<Phase> phaseNanos = new Sums<>(Phase.class);
  private final Sums<Approach> approachNanos = new Sums<>(Approach.class);
  private final AtomicReference<Statistics> ofParts = new AtomicReference<>(Statistics.EMPTY);

  private static final class Sums<K extends Enum<K>> {
    private final Map<K, AtomicLong> sums;

    Sums(Class<K> keys) {
      sums = new EnumMap<>(keys);
      EnumSet.allOf(keys).forEach(key -> sums.put(key, new AtomicLong()));
    }

    AtomicLong of(K key) {
      return requireNonNull(sums.get(key));
    }

    Map<K, Long> positive() {
      return new LinkedHashMap<>(
          Maps.filterValues(Maps.transformValues(sums, AtomicLong::get), sum -> sum > 0));
    }
  }

  public void count(CubeCount count) {
    counts.of(count).incrementAndGet();
  }

  void countWork(long more) {
    work.add(more);
  }

  public long work() {
    return work.sum();
  }

  public void raise(CubeCount count, long value) {
    if (value > get(count)) {
      counts.of(count).accumulateAndGet(value, Math::max);
    }
  }

  public long get(CubeCount count) {
    return counts.of(count).get();
  }

  /** Adds the final counts of one solver. */
  public void add(Statistics statistics) {
    ofParts.accumulateAndGet(statistics, Statistics::plus);
  }

  public Statistics counts() {
    Map<String, Long> own =
        new HashMap<>(Map.of(Statistics.CONFLICTS, 0L, Statistics.PROPAGATIONS, 0L));
    own.put(WORK, work.sum());
    for (CubeCount count : CubeCount.values()) {
      own.put(count.key(), get(count));
    }
    return requireNonNull(ofParts.get()).plus(Statistics.of(own));
  }

  /** Books real time. */
  public void book(Phase phase, long nanos) {
    phaseNanos.of(phase).addAndGet(Math.max(1, nanos));
  }

  /** Books time by {@link Run#clock}. */
  public void book(Approach approach, long nanos) {
    approachNanos.of(approach).addAndGet(nanos);
  }

  public long nanos(Approach approach) {
    return approachNanos.of(approach).get();
  }

  /** Returns the time of each approach that was taken. */
  public Map<Approach, Long> approachNanos() {
    return approachNanos.positive();
  }

  /** Returns the time of each phase that ran, under its name. */
  public Map<String, Duration> times() {
    Map<String, Duration> times = new LinkedHashMap<>();
    phaseNanos
        .positive()
        .forEach(
            (phase, sum) ->
                times.put(phase.name().toLowerCase(Locale.ROOT), Duration.ofNanos(sum)));
    return times;
  }
}
