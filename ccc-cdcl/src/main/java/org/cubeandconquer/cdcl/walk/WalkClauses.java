package org.cubeandconquer.cdcl.walk;

import org.cubeandconquer.api.ClauseConsumer;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Clauses with occurrence lists, for local search. Here the literals of a variable are twice its
 * number and, for the negation, one more.
 */
public final class WalkClauses implements ClauseConsumer {
  final IntList lits = new IntList();

  /** Where each clause begins in {@link #lits}, and at the end where the last one stops. */
  final IntList starts = new IntList();

  /** Where each literal's clauses begin in {@link #occurrences}, and likewise one more. */
  final int[] heads;

  int[] occurrences = new int[0];

  public WalkClauses(int variables) {
    heads = new int[2 * variables + 3];
    starts.add(0);
  }

  int count() {
    return starts.size - 1;
  }

  public int meanSize() {
    return Math.round((float) lits.size / count());
  }

  int variables() {
    return heads.length / 2 - 1;
  }

  @Override
  public void accept(int[] literals, int size) {
    for (int i = 0; i < size; i++) {
      int lit = Math.abs(literals[i]) << 1 | literals[i] >>> 31;
      lits.add(lit);
      heads[lit]++;
    }
    if (size > 0) {
      starts.add(lits.size);
    }
  }

  /** Fills the occurrence lists once, after the last clause. */
  void index() {
    if (occurrences.length > 0) {
      return;
    }
    for (int lit = 1; lit < heads.length; lit++) {
      heads[lit] += heads[lit - 1];
    }
    occurrences = new int[lits.size];
    for (int clause = 0; clause < count(); clause++) {
      for (int at = starts.get(clause); at < starts.get(clause + 1); at++) {
        occurrences[--heads[lits.get(at)]] = clause;
      }
    }
  }
}
