package org.cubeandconquer.cdcl.occur;

import java.util.Arrays;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.state.Watches;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * For each literal, the irredundant clauses that hold it, each with a signature of its variables. A
 * removed clause stays in the lists until they are purged. The clauses must be detached.
 */
public final class Occurrences {
  /** A longer clause waits for the end of a chain of units, or each would make a copy of it. */
  private static final int MAX_EAGER_SIZE = 32;

  private final Trail trail;
  private final ClauseArena arena;
  private final Watches lists;
  private final Clauses clauses;
  private final Meter meter;
  private final IntList kept = new IntList();
  private final IntList postponed = new IntList();
  private int[] counts = new int[0];
  private int propagated;

  public Occurrences(Trail trail, ClauseArena arena, Watches lists, Clauses clauses, Meter meter) {
    this.trail = trail;
    this.arena = arena;
    this.lists = lists;
    this.clauses = clauses;
    this.meter = meter;
  }

  /** Fills the lists, and returns whether they can be used. Either way, disconnect afterwards. */
  public boolean connect() {
    propagated = trail.size;
    postponed.clear();
    if (counts.length < 2 * trail.variables()) {
      counts = new int[2 * trail.variables()];
    }
    Arrays.fill(counts, 0);
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      if (meter.interruptedAfter(2 + arena.size(ref))) {
        return false;
      }
      if (clauses.tidy(ref) && !arena.is(ref, ClauseArena.REDUNDANT)) {
        for (int i = 0, size = arena.size(ref); i < size; i++) {
          lists.expect(arena.lit(ref, i));
        }
      }
    }
    lists.layOut();
    for (int ref = 0; ref < arena.end && !meter.interrupted(); ref = arena.next(ref)) {
      if (arena.isIrredundant(ref)) {
        link(ref);
      }
    }
    return !meter.interrupted() && propagate();
  }

  public void disconnect() {
    lists.clear();
  }

  /** Returns the number of clauses that hold a literal. */
  public int count(int lit) {
    return counts[lit];
  }

  /** Returns the length of a list, removed clauses included. */
  public int size(int lit) {
    return lists.size(lit);
  }

  public int ref(int lit, int index) {
    return lists.pool[lists.start(lit) + 2 * index + 1];
  }

  public int signature(int lit, int index) {
    return lists.pool[lists.start(lit) + 2 * index];
  }

  /** Returns a word with one bit set for each variable of a clause. */
  public int signatureOf(int ref) {
    int signature = 0;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      signature |= bitOf(arena.lit(ref, i));
    }
    return signature;
  }

  /** Returns the bit that stands for a literal's variable in a signature. */
  public static int bitOf(int lit) {
    return 1 << (((lit >> 1) * 0x9e3779b9) >>> 27);
  }

  /** Drops the removed clauses from a list, and returns its length. */
  public int purge(int lit) {
    if (size(lit) > counts[lit]) {
      meter.work += 2L * size(lit);
      int[] pool = lists.pool;
      int to = lists.start(lit);
      for (int at = to, end = lists.end(lit); at < end; at += 2) {
        if (!arena.is(pool[at + 1], ClauseArena.GARBAGE)) {
          pool[to++] = pool[at];
          pool[to++] = pool[at + 1];
        }
      }
      lists.setEnd(lit, to);
    }
    assert size(lit) == counts[lit];
    return counts[lit];
  }

  /** Adds a clause that follows by unit propagation, or is RAT on its first literal. */
  public void derive(IntList lits) {
    if (lits.size < 2) {
      clauses.deriveShort(lits);
    } else {
      link(clauses.derive(lits));
    }
  }

  /**
   * Adds any clause that follows by unit propagation, unless it is trivial. Returns whether it did.
   */
  public boolean deriveNormalized(IntList lits) {
    boolean needed = clauses.normalize(lits);
    if (needed) {
      derive(lits);
    }
    return needed;
  }

  public void remove(int ref) {
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      counts[arena.lit(ref, i)]--;
    }
    meter.work += 2 + arena.size(ref);
    clauses.remove(ref);
  }

  /** Replaces a clause by one without {@code dropped} and the false literals. */
  public void strengthen(int ref, int dropped) {
    kept.clear();
    boolean satisfied = false;
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      int lit = arena.lit(ref, i);
      satisfied |= trail.values[lit] > 0;
      if (lit != dropped && trail.values[lit] == 0) {
        kept.add(lit);
      }
    }
    if (!satisfied) {
      derive(kept);
    }
    remove(ref);
  }

  /** Applies the new units to the clauses. Returns false if they are refuted or it was stopped. */
  public boolean propagate() {
    while (!clauses.refuted() && (propagated < trail.size || !postponed.isEmpty())) {
      if (meter.interruptedAfter(1)) {
        return false;
      }
      if (propagated < trail.size) {
        apply(trail.lits[propagated++]);
      } else {
        int ref = postponed.pop();
        if (!arena.is(ref, ClauseArena.GARBAGE)) {
          strengthen(ref, Variables.NONE);
        }
      }
    }
    return !clauses.refuted();
  }

  /** Makes room for the variables that were added since the lists were filled. */
  public void grow() {
    if (counts.length < 2 * trail.variables()) {
      counts = IntList.enlarged(counts, 2L * trail.variables());
    }
  }

  private void apply(int unit) {
    for (int i = purge(unit) - 1; i >= 0; i--) {
      remove(ref(unit, i));
    }
    for (int i = purge(unit ^ 1) - 1; i >= 0; i--) {
      int ref = ref(unit ^ 1, i);
      if (arena.size(ref) > MAX_EAGER_SIZE) {
        postponed.add(ref);
      } else {
        strengthen(ref, unit ^ 1);
      }
    }
  }

  private void link(int ref) {
    int signature = signatureOf(ref);
    for (int i = 0, size = arena.size(ref); i < size; i++) {
      lists.add(arena.lit(ref, i), signature, ref);
      counts[arena.lit(ref, i)]++;
    }
    meter.work += 2 + 2L * arena.size(ref);
  }
}
