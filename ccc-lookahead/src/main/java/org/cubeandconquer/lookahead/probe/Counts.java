package org.cubeandconquer.lookahead.probe;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cubeandconquer.api.Statistics;

/** The value of each {@link Counter}. */
public final class Counts {
  private final long[] values = new long[Counter.values().length];

  /** Adds to a counter. */
  @SuppressWarnings("EnumOrdinal") // An array, since the hot loops count.
  public void add(Counter counter, int amount) {
    values[counter.ordinal()] += amount;
  }

  /** Returns the counts under their public names. */
  public Statistics statistics() {
    Map<String, Long> named = new HashMap<>();
    Counter[] counters = Counter.values();
    for (int i = 0; i < counters.length; i++) {
      String name = counters[i].name().toLowerCase(Locale.ROOT).replace('_', '-');
      named.put("lookahead." + name, values[i]);
    }
    return Statistics.of(named);
  }
}
