package org.cubeandconquer.cdcl.question;

import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * A copy of the irredundant clauses with an assignment of its own, at first all false. It counts
 * each clause's true literals, so a flip costs only the clauses of its variable.
 */
final class CountedClauses {
  private final Meter meter;
  private final IntList lits = new IntList();

  /** Where each clause begins in {@link #lits}, and where the last one ends. */
  private final IntList starts = new IntList();

  /** The clauses of each literal, from its entry in {@link #firstOccurrence} up to the next. */
  private final int[] occurrences;

  private final int[] firstOccurrence;
  private final int[] trueCounts;

  /** By clause: the index of the literal that {@link #nextLit} last gave. */
  private final int[] cursors;

  private final boolean[] isTrue;

  /** Has every false clause, and may have others. */
  private final IntList suspects = new IntList();

  CountedClauses(HeldClauses held, int variables, Meter meter) {
    this.meter = meter;
    starts.add(0);
    held.forEach(
        false,
        clause -> {
          lits.addAll(clause.data, 0, clause.size);
          starts.add(lits.size);
        });
    isTrue = new boolean[variables];
    trueCounts = new int[starts.size - 1];
    cursors = new int[trueCounts.length];
    occurrences = new int[lits.size];
    firstOccurrence = new int[2 * variables + 1];
    index();
  }

  int variables() {
    return isTrue.length;
  }

  boolean isTrue(int lit) {
    return isTrue[lit >> 1] == ((lit & 1) == 0);
  }

  /** Makes a false literal true. */
  void flip(int lit) {
    isTrue[lit >> 1] = (lit & 1) == 0;
    for (int at = firstOccurrence[lit]; at < firstOccurrence[lit + 1]; at++) {
      trueCounts[occurrences[at]]++;
    }
    for (int at = firstOccurrence[lit ^ 1]; at < firstOccurrence[(lit ^ 1) + 1]; at++) {
      if (--trueCounts[occurrences[at]] == 0) {
        suspects.add(occurrences[at]);
      }
    }
    meter.work += 2 + firstOccurrence[(lit | 1) + 1] - firstOccurrence[lit & ~1];
  }

  /** Returns how many clauses would be false after a flip of a false literal, and are not now. */
  int breaks(int lit) {
    int count = 0;
    for (int at = firstOccurrence[lit ^ 1]; at < firstOccurrence[(lit ^ 1) + 1]; at++) {
      count += trueCounts[occurrences[at]] == 1 ? 1 : 0;
      meter.work++;
    }
    return count;
  }

  /** Returns a false clause, or {@link Variables#NONE} if the assignment is a model. */
  int falseClause() {
    while (!suspects.isEmpty() && trueCounts[suspects.get(suspects.size - 1)] > 0) {
      suspects.pop();
    }
    return suspects.isEmpty() ? Variables.NONE : suspects.get(suspects.size - 1);
  }

  int size(int clause) {
    return starts.get(clause + 1) - starts.get(clause);
  }

  /** Goes round a clause's literals, so that a long clause is not read from its start each time. */
  int nextLit(int clause) {
    meter.work++;
    cursors[clause] = (cursors[clause] + 1) % size(clause);
    return lits.get(starts.get(clause) + cursors[clause]);
  }

  private void index() {
    for (int at = 0; at < lits.size; at++) {
      firstOccurrence[lits.get(at)]++;
    }
    for (int lit = 1; lit < firstOccurrence.length; lit++) {
      firstOccurrence[lit] += firstOccurrence[lit - 1];
    }
    for (int clause = 0; clause < trueCounts.length; clause++) {
      for (int at = starts.get(clause); at < starts.get(clause + 1); at++) {
        occurrences[--firstOccurrence[lits.get(at)]] = clause;
        trueCounts[clause] += lits.get(at) & 1;
      }
      if (trueCounts[clause] == 0) {
        suspects.add(clause);
      }
    }
    meter.work += lits.size;
  }
}
