package org.cubeandconquer.engine.run;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;

/** A thread-safe sum for each constant of an enum. */
public final class Tally<K extends Enum<K>> {
  private final Map<K, AtomicLong> sums;

  public Tally(Class<K> keys) {
    sums = new EnumMap<>(keys);
    for (K key : EnumSet.allOf(keys)) {
      sums.put(key, new AtomicLong());
    }
  }

  public AtomicLong of(K key) {
    return Objects.requireNonNull(sums.get(key));
  }
}
