package org.cubeandconquer.engine.journal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.tree.Outline;
import org.jspecify.annotations.Nullable;

/** What all the records of a journal come to. */
public final class Contents {
  /** Bounds what each solver of a resumed run must take in. Units are all kept. */
  private static final int MOST_CLAUSES = 50_000;

  private Entry.@Nullable Opening opening;
  private Entry.@Nullable Base base;
  private @Nullable Entry answer;
  private Map<Approach, Long> nanos = Map.of();
  private final BitSet refutedRoots = new BitSet();
  private final Map<Integer, Outline> openRoots = new HashMap<>();
  private final Set<Cube> units = new LinkedHashSet<>();
  private final Set<Cube> clauses = new LinkedHashSet<>();

  void add(Entry entry) {
    if ((opening == null) != (entry instanceof Entry.Opening)) {
      throw new IllegalArgumentException("the records are out of order");
    } else if (entry instanceof Entry.Opening first) {
      opening = first;
    } else if (entry instanceof Entry.Base simplified) {
      base = simplified;
    } else if (entry instanceof Entry.Checkpoint checkpoint) {
      nanos = checkpoint.nanos();
      checkpoint.trees().forEach(this::addTree);
      checkpoint.clauses().forEach(this::addClause);
    } else {
      answer = entry;
    }
  }

  private void addTree(int root, Outline outline) {
    if (outline.equals(Outline.REFUTED)) {
      refutedRoots.set(root);
      openRoots.remove(root);
    } else {
      openRoots.put(root, outline);
    }
  }

  private void addClause(Cube literals) {
    (literals.size() == 1 ? units : clauses).add(literals);
    if (clauses.size() > MOST_CLAUSES) {
      clauses.remove(clauses.iterator().next());
    }
  }

  /** Returns the fewest records that say the same, of a run that has no answer yet. */
  List<Entry> compacted() {
    SortedMap<Integer, Outline> trees = new TreeMap<>(openRoots);
    refutedRoots.stream().forEach(root -> trees.put(root, Outline.REFUTED));
    List<Entry> entries = new ArrayList<>(List.of(Objects.requireNonNull(opening)));
    if (base != null) {
      entries.add(base);
    }
    entries.add(new Entry.Checkpoint(nanos, trees, clauses()));
    return entries;
  }

  /** Returns the first record, or null if there is none. */
  public Entry.@Nullable Opening opening() {
    return opening;
  }

  public Entry.@Nullable Base base() {
    return base;
  }

  /** Returns the record that ends the run, or null. */
  public @Nullable Entry answer() {
    return answer;
  }

  Map<Approach, Long> nanos() {
    return nanos;
  }

  /** Returns the seconds that all threads of all starts have searched. */
  public double seconds() {
    return nanos.values().stream().mapToDouble(spent -> spent / 1e9).sum();
  }

  @Nullable Outline tree(int root) {
    return refutedRoots.get(root) ? Outline.REFUTED : openRoots.get(root);
  }

  List<Cube> clauses() {
    return Stream.concat(units.stream(), clauses.stream()).toList();
  }
}
