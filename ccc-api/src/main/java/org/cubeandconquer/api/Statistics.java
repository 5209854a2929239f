package org.cubeandconquer.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Immutable named counts. A name is lower-case words joined by dots and hyphens. */
public final class Statistics {
  /** No counts. */
  public static final Statistics EMPTY = new Statistics(new TreeMap<>());

  /** The name under which a CDCL solver counts its conflicts. */
  public static final String CONFLICTS = "cdcl.conflicts";

  /** The name under which a CDCL solver counts the literals that it propagated. */
  public static final String PROPAGATIONS = "cdcl.propagations";

  private final SortedMap<String, Long> counts;

  private Statistics(SortedMap<String, Long> counts) {
    this.counts = counts;
  }

  /** Returns these counts. */
  public static Statistics of(Map<String, Long> counts) {
    return new Statistics(new TreeMap<>(counts));
  }

  /** Returns a count, or 0 if there is none of that name. {@link #require} refuses a wrong name. */
  public long get(String name) {
    return counts.getOrDefault(name, 0L);
  }

  /**
   * Returns a count that must be there. A part that never ran has none.
   *
   * @throws IllegalArgumentException with the names that there are, if this is none of them
   */
  public long require(String name) {
    Long count = counts.get(name);
    if (count == null) {
      throw new IllegalArgumentException(refusal(name));
    }
    return count;
  }

  /** Returns the names of the counts, in order. */
  public List<String> names() {
    return List.copyOf(counts.keySet());
  }

  private String refusal(String name) {
    List<String> meant =
        counts.keySet().stream().filter(full -> full.endsWith("." + name)).toList();
    return "there is no count called '"
        + name
        + (meant.isEmpty() ? "'; there are " + names() : "'; try " + String.join(" or ", meant));
  }

  /** Returns these counts with {@code amount} added to one of them. */
  public Statistics plus(String name, long amount) {
    return plus(of(Map.of(name, amount)));
  }

  /** Returns the sums of these counts and others, name by name. */
  public Statistics plus(Statistics others) {
    SortedMap<String, Long> sums = new TreeMap<>(counts);
    for (Map.Entry<String, Long> other : others.counts.entrySet()) {
      sums.put(other.getKey(), counts.getOrDefault(other.getKey(), 0L) + other.getValue());
    }
    return new Statistics(sums);
  }

  /** Returns the counts as an unmodifiable map, sorted by name. */
  public SortedMap<String, Long> asMap() {
    return Collections.unmodifiableSortedMap(counts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statistics that && counts.equals(that.counts);
  }

  @Override
  public int hashCode() {
    return counts.hashCode();
  }

  @Override
  public String toString() {
    return counts.toString();
  }
}
