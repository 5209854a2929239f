package org.cubeandconquer.cdcl.probe;

import java.util.Arrays;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Tiers;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Ranking;

/**
 * The clauses of one tier that are to be vivified. Frequent literals come first within a clause,
 * and clauses that begin alike are neighbours, so that they can share decisions.
 */
public final class VivifyQueue {
  /** The tier of the clauses that were not learned. */
  static final int IRREDUNDANT = 0;

  private final Variables variables;
  private final ClauseArena arena;
  private final Tiers tiers;
  private final Meter meter;
  private final IntList refs = new IntList();
  private final IntList lits = new IntList();
  private final Ranking clauseOrder = new Ranking();
  private final Ranking literalOrder = new Ranking();

  /** First how often each literal occurs, then its place in the order of decisions. */
  private int[] ranks = new int[0];

  public VivifyQueue(Variables variables, ClauseArena arena, Tiers tiers, Meter meter) {
    this.variables = variables;
    this.arena = arena;
    this.tiers = tiers;
    this.meter = meter;
  }

  /** Takes up to {@code max} clauses that this cycle has not tried. If none is left, it ends. */
  void fill(int tier, long max) {
    collect(tier, max);
    if (refs.isEmpty()) {
      for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
        if (tierOf(ref) == tier) {
          arena.unset(ref, ClauseArena.VIVIFIED);
        }
      }
      collect(tier, max);
    }
    rankLiterals();
    sortByLiteral(1);
    sortByLiteral(0);
  }

  int size() {
    return refs.size;
  }

  int ref(int index) {
    return refs.get(index);
  }

  /** Copies a clause's literals in the order in which to decide them. */
  void copySorted(int ref, IntList into) {
    literalOrder.clear();
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      literalOrder.add(ranks[arena.lit(ref, i)], arena.lit(ref, i));
    }
    literalOrder.sortInto(into);
    meter.work += 2 + 2L * into.size;
  }

  private int tierOf(int ref) {
    return arena.is(ref, ClauseArena.REDUNDANT) ? tiers.of(arena.glue(ref)) : IRREDUNDANT;
  }

  private void collect(int tier, long max) {
    refs.clear();
    for (int ref = 0; ref < arena.end && refs.size < max; ref = arena.next(ref)) {
      if (!arena.is(ref, ClauseArena.GARBAGE | ClauseArena.VIVIFIED) && tierOf(ref) == tier) {
        refs.add(ref);
      }
    }
  }

  private void rankLiterals() {
    if (ranks.length < 2 * variables.count()) {
      ranks = new int[2 * variables.count()];
    }
    Arrays.fill(ranks, 0);
    lits.clear();
    for (int i = 0; i < refs.size; i++) {
      int ref = refs.get(i);
      for (int k = 0, size = arena.size(ref); k < size; k++) {
        if (ranks[arena.lit(ref, k)]++ == 0) {
          lits.add(arena.lit(ref, k));
        }
      }
    }
    literalOrder.clear();
    for (int i = 0; i < lits.size; i++) {
      literalOrder.add(refs.size - ranks[lits.get(i)], lits.get(i));
    }
    literalOrder.sort();
    for (int i = 0; i < literalOrder.size(); i++) {
      ranks[literalOrder.value(i)] = i;
    }
  }

  /** Sorts the clauses, stably, by the rank of their first literal or of their second. */
  private void sortByLiteral(int index) {
    clauseOrder.clear();
    for (int i = 0; i < refs.size; i++) {
      int ref = refs.get(i);
      int first = Integer.MAX_VALUE;
      int second = Integer.MAX_VALUE;
      for (int k = 0, size = arena.size(ref); k < size; k++) {
        int rank = ranks[arena.lit(ref, k)];
        second = Math.min(second, Math.max(first, rank));
        first = Math.min(first, rank);
      }
      clauseOrder.add(index == 0 ? first : second, ref);
      meter.work += 2 + (arena.size(ref) >> 1);
    }
    clauseOrder.sortInto(refs);
  }
}
