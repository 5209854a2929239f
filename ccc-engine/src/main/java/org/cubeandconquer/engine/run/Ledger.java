package org.cubeandconquer.engine.run;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.Node;

/** The counts and the times of a run. Any thread may add to them. */
public final class Ledger {
  private final Tally<Count> counts = new Tally<>(Count.class);
  private final Tally<Phase> nanos = new Tally<>(Phase.class);
  private volatile OptionalDouble threshold = OptionalDouble.empty();
  private Statistics ofParts = Statistics.EMPTY;

  public void count(Count count) {
    counts.of(count).incrementAndGet();
  }

  public void raise(Count count, long value) {
    if (value > get(count)) {
      counts.of(count).accumulateAndGet(value, Math::max);
    }
  }

  public long get(Count count) {
    return counts.of(count).get();
  }

  /** Books the time since a reading of {@link System#nanoTime}, and returns it. */
  public long book(Phase phase, long since) {
    long spent = Math.max(1, System.nanoTime() - since);
    nanos.of(phase).addAndGet(spent);
    return spent;
  }

  /** Asks a cutoff about a cube, and notes its threshold. */
  public boolean cutsOff(CutoffHeuristic cutoff, Node node) {
    threshold = cutoff.threshold();
    return cutoff.cutOff(node);
  }

  public OptionalDouble threshold() {
    return threshold;
  }

  /** Books time that was spent outside the run's threads. */
  public void bookElsewhere(Phase phase, Duration time) {
    nanos.of(phase).addAndGet(time.toNanos());
  }

  /** Adds the final counts of one solver. */
  public synchronized void add(Statistics statistics) {
    ofParts = ofParts.plus(statistics);
  }

  public synchronized Statistics statistics() {
    Map<String, Long> own = new HashMap<>();
    for (Count count : Count.values()) {
      own.put(count.key(), get(count));
    }
    return ofParts.plus(Statistics.of(own));
  }

  /** Returns the time of each phase that ran. */
  public Map<String, Duration> times() {
    Map<String, Duration> times = new LinkedHashMap<>();
    for (Phase phase : Phase.values()) {
      long spent = nanos.of(phase).get();
      if (spent > 0) {
        times.put(phase.name().toLowerCase(Locale.ROOT), Duration.ofNanos(spent));
      }
    }
    return times;
  }
}
