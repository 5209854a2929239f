package org.cubeandconquer.count.solve;

import static java.util.Objects.requireNonNull;

import java.util.function.IntConsumer;

/** Derives the clause of a conflict's first unique implication point. */
final class Analysis {
  private final Propagator assignment;
  private final Effort effort;
  private final IntConsumer involved;
  private final boolean[] seen;
  private final Ints lower = new Ints();
  private final Ints lemma = new Ints();

  /** Tells {@code involved} of each variable that a conflict rests on. */
  Analysis(int variables, Propagator assignment, Effort effort, IntConsumer involved) {
    this.assignment = assignment;
    this.effort = effort;
    this.involved = involved;
    seen = new boolean[variables];
  }

  /**
   * Returns the clause, with its literal of this level first and one of the next highest second.
   */
  int[] learn(int[] conflict) {
    lower.clear();
    int open = mark(conflict);
    int place = assignment.assigned();
    while (true) {
      int lit = assignment.trail(--place);
      if (seen[lit >> 1]) {
        if (--open > 0) {
          open += mark(requireNonNull(assignment.reasonOf(lit >> 1)));
        }
        seen[lit >> 1] = false;
        if (open == 0) {
          return lemmaOf(lit ^ 1);
        }
      }
    }
  }

  /** Marks a clause's variables, and returns how many new ones are of this level. */
  private int mark(int[] clause) {
    int current = 0;
    effort.spend(4L * clause.length);
    for (int lit : clause) {
      int var = lit >> 1;
      if (!seen[var] && assignment.levelOf(var) > 0) {
        seen[var] = true;
        involved.accept(var);
        if (assignment.levelOf(var) == assignment.level()) {
          current++;
        } else {
          lower.add(lit);
        }
      }
    }
    return current;
  }

  private int[] lemmaOf(int asserted) {
    lemma.clear();
    lemma.add(asserted);
    for (int i = 0; i < lower.size(); i++) {
      int lit = lower.get(i);
      if (!followsFromTheOthers(lit >> 1)) {
        lemma.add(lit);
        if (assignment.levelOf(lit >> 1) > assignment.levelOf(lemma.get(1) >> 1)) {
          lemma.set(lemma.size() - 1, lemma.get(1));
          lemma.set(1, lit);
        }
      }
    }
    for (int i = 0; i < lower.size(); i++) {
      seen[lower.get(i) >> 1] = false;
    }
    return lemma.toArray();
  }

  private boolean followsFromTheOthers(int var) {
    int[] reason = assignment.reasonOf(var);
    if (reason == null) {
      return false;
    }
    for (int lit : reason) {
      if (!seen[lit >> 1] && assignment.levelOf(lit >> 1) > 0) {
        return false;
      }
    }
    return true;
  }
}
