package org.cubeandconquer.engine.journal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.engine.tree.Outline;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.Sharing;
import org.jspecify.annotations.Nullable;

/** What all the records of a journal come to. */
public final class JournalContents {
  private JournalRecord.@Nullable Opening opening;
  private JournalRecord.@Nullable Base base;
  private @Nullable JournalRecord answer;
  private JournalRecord.@Nullable Seal seal;
  private JournalRecord.@Nullable CounterProgress counter;
  private @Nullable Candidate champion;
  private Map<Approach, Long> nanos = Map.of();
  private BigInteger models = BigInteger.ZERO;
  private final BitSet refutedRoots = new BitSet();
  private final Map<Integer, Outline> openRoots = new HashMap<>();
  private final Set<Cube> units = new LinkedHashSet<>();
  private final Set<Cube> clauses = new LinkedHashSet<>();

  void add(JournalRecord entry) {
    if ((opening == null) != (entry instanceof JournalRecord.Opening)) {
      throw new IllegalArgumentException("the records are out of order");
    } else if (entry instanceof JournalRecord.Opening first) {
      opening = first;
    } else if (entry instanceof JournalRecord.Base simplified) {
      base = simplified;
    } else if (entry instanceof JournalRecord.Seal found) {
      seal = found;
    } else if (entry instanceof JournalRecord.CounterProgress progress) {
      counter = progress;
    } else if (entry instanceof JournalRecord.Tuned tuned) {
      champion = tuned.champion();
    } else if (entry instanceof JournalRecord.Checkpoint checkpoint) {
      nanos = checkpoint.nanos();
      models = checkpoint.models();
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
    if (clauses.size() > Sharing.MOST_JOURNALLED) {
      clauses.remove(clauses.iterator().next());
    }
  }

  /** Returns the fewest records that say the same, of a run that has no answer yet. */
  List<JournalRecord> compacted() {
    SortedMap<Integer, Outline> trees = new TreeMap<>(openRoots);
    refutedRoots.stream().forEach(root -> trees.put(root, Outline.REFUTED));
    List<JournalRecord> entries = new ArrayList<>(List.of(Objects.requireNonNull(opening)));
    if (base != null) {
      entries.add(base);
    }
    if (counter != null) {
      entries.add(counter);
    }
    champion().map(JournalRecord.Tuned::new).ifPresent(entries::add);
    entries.add(new JournalRecord.Checkpoint(nanos, trees, clauses(), models));
    return entries;
  }

  /** Returns the first record, or null if there is none. */
  public JournalRecord.@Nullable Opening opening() {
    return opening;
  }

  public JournalRecord.@Nullable Base base() {
    return base;
  }

  /** Returns the record that ends the run, or null. */
  public @Nullable JournalRecord answer() {
    return answer;
  }

  JournalRecord.@Nullable CounterProgress counter() {
    return counter;
  }

  public Optional<Candidate> champion() {
    return Optional.ofNullable(champion);
  }

  BigInteger models() {
    return models;
  }

  JournalRecord.@Nullable Seal seal() {
    return seal;
  }

  Map<Approach, Long> nanos() {
    return nanos;
  }

  /** Returns the seconds that all threads of all starts have searched. */
  public double seconds() {
    return nanos.values().stream().mapToDouble(spent -> spent / 1e9).sum();
  }

  /** Returns the outline of each root as it is now, by the root's number. */
  public IntFunction<@Nullable Outline> outlines() {
    BitSet refuted = (BitSet) refutedRoots.clone();
    Map<Integer, Outline> open = Map.copyOf(openRoots);
    return root -> refuted.get(root) ? Outline.REFUTED : open.get(root);
  }

  public List<Cube> clauses() {
    return Stream.concat(units.stream(), clauses.stream()).toList();
  }
}
