package org.cubeandconquer.cdcl.walk;

import java.util.function.IntPredicate;
import org.cubeandconquer.cdcl.util.IntList;

/** A full assignment that changes by flips, its false clauses, and the best that it has been. */
final class WalkAssignment {
  // Four ints for each clause, side by side because a flip reads them together.
  private static final int TRUE_COUNT = 0;

  /** The XOR of its true variables: the one that matters when there is only one. */
  private static final int TRUE_VARIABLES = 1;

  private static final int WEIGHT = 2;

  /** A false clause's place in {@link #broken}. */
  private static final int PLACE = 3;

  final WalkClauses clauses;
  final IntList broken = new IntList();

  /** By variable: the weight of the clauses that it satisfies alone. */
  final int[] breaks;

  int fewestFalse;
  long flips;
  long work;

  private final int[] records;

  /** The assignment that has left the fewest clauses false, by variable. */
  private final boolean[] best;

  /** The variables whose value differs from that, and each one's place among them, from 1. */
  private final IntList differing = new IntList();

  private final int[] differingPlaces;

  /** Starts from some values, with one weight for all clauses. */
  WalkAssignment(WalkClauses clauses, IntPredicate values, int weight) {
    this.clauses = clauses;
    records = IntList.enlarged(new int[0], 4L * clauses.count());
    breaks = new int[clauses.variables() + 1];
    best = new boolean[breaks.length];
    differingPlaces = new int[breaks.length];
    clauses.index();
    for (int clause = 0; clause < clauses.count(); clause++) {
      records[4 * clause + WEIGHT] = weight;
      records[4 * clause + PLACE] = clause;
      broken.add(clause);
    }
    for (int variable = 1; variable < breaks.length; variable++) {
      best[variable] = values.test(variable);
      makeTrue(2 * variable + (best[variable] ? 0 : 1));
    }
    work += 4L * clauses.lits.size;
    fewestFalse = broken.size;
  }

  /** Makes a false literal true. */
  void flip(int lit) {
    flips++;
    makeTrue(lit);
    makeFalse(lit ^ 1);
    noteFlip(lit >> 1);
  }

  boolean best(int variable) {
    return best[variable];
  }

  int weight(int clause) {
    return records[4 * clause + WEIGHT];
  }

  /** Returns a clause's weight if it is true, and else 0. */
  int weightIfTrue(int clause) {
    return records[4 * clause + WEIGHT] & (-records[4 * clause + TRUE_COUNT] >> 31);
  }

  void addWeight(int clause, int amount) {
    records[4 * clause + WEIGHT] += amount;
    if (records[4 * clause + TRUE_COUNT] == 1) {
      breaks[records[4 * clause + TRUE_VARIABLES]] += amount;
    }
  }

  private void noteFlip(int variable) {
    int place = differingPlaces[variable];
    if (place == 0) {
      differing.add(variable);
      differingPlaces[variable] = differing.size;
    } else {
      int moved = differing.pop();
      differing.data[place - 1] = moved;
      differingPlaces[moved] = place;
      differingPlaces[variable] = 0;
    }
    if (broken.size < fewestFalse) {
      fewestFalse = broken.size;
      while (!differing.isEmpty()) {
        int changed = differing.pop();
        best[changed] ^= true;
        differingPlaces[changed] = 0;
      }
    }
  }

  private void makeTrue(int lit) {
    int end = clauses.heads[lit + 1];
    work += 2 + end - clauses.heads[lit];
    for (int at = clauses.heads[lit]; at < end; at++) {
      int record = 4 * clauses.occurrences[at];
      int before = records[record + TRUE_COUNT]++;
      if (before == 0) {
        int moved = broken.pop();
        broken.data[records[record + PLACE]] = moved;
        records[4 * moved + PLACE] = records[record + PLACE];
        breaks[lit >> 1] += records[record + WEIGHT];
      } else if (before == 1) {
        breaks[records[record + TRUE_VARIABLES]] -= records[record + WEIGHT];
      }
      records[record + TRUE_VARIABLES] ^= lit >> 1;
    }
  }

  private void makeFalse(int lit) {
    int end = clauses.heads[lit + 1];
    work += 2 + end - clauses.heads[lit];
    for (int at = clauses.heads[lit]; at < end; at++) {
      int record = 4 * clauses.occurrences[at];
      int after = --records[record + TRUE_COUNT];
      records[record + TRUE_VARIABLES] ^= lit >> 1;
      if (after == 0) {
        records[record + PLACE] = broken.size;
        broken.add(clauses.occurrences[at]);
        breaks[lit >> 1] -= records[record + WEIGHT];
      } else if (after == 1) {
        breaks[records[record + TRUE_VARIABLES]] += records[record + WEIGHT];
      }
    }
  }
}
