package org.cubeandconquer.structure.clauses;

/** Assumed lits, and what they imply by unit propagation. */
public final class Assignment {
  /** The longest clause that is searched from its start. */
  private static final int MAX_SHORT = 32;

  private final ClauseSet clauses;
  private final Effort effort;
  private final boolean[] isTrue;
  private final GrowingInts trail = new GrowingInts();

  /** By clause, once a long one has been searched: where its last search ended. */
  private int[] resumeAt = {};

  /** Starts with no lit. */
  public Assignment(ClauseSet clauses, Effort effort) {
    this.clauses = clauses;
    this.effort = effort;
    isTrue = new boolean[clauses.litBound()];
  }

  /** Assumes the unit clauses, and returns false at a conflict. */
  public boolean assumeUnits() {
    for (int index = 0; index < clauses.count(); index++) {
      int[] clause = clauses.get(index);
      effort.pass(1);
      if (clause.length == 0 || (clause.length == 1 && !assume(clause[0]))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes a lit true and propagates. Returns false at a conflict, and leaves the trail as it is.
   */
  public boolean assume(int lit) {
    if (!isFree(lit)) {
      return isTrue[lit];
    }
    int next = trail.size();
    assign(lit);
    while (next < trail.size()) {
      int[] shortened = clauses.containing(trail.get(next++) ^ 1);
      effort.spend(1);
      for (int index : shortened) {
        int[] clause = clauses.get(index);
        effort.spend(2);
        if (!(clause.length <= MAX_SHORT ? propagate(clause) : propagateLong(clause, index))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Keeps only the first lits of the trail. */
  public void backtrack(int size) {
    while (trail.size() > size) {
      isTrue[trail.pop()] = false;
    }
  }

  /** Returns the number of true lits. */
  public int size() {
    return trail.size();
  }

  /** Returns the lit at a place on the trail. */
  public int get(int place) {
    return trail.get(place);
  }

  /** Returns the true lits from a place on the trail on. */
  public int[] since(int size) {
    int[] lits = new int[trail.size() - size];
    for (int i = 0; i < lits.length; i++) {
      lits[i] = trail.get(size + i);
    }
    return lits;
  }

  /** Returns whether a lit is false. */
  public boolean isFalse(int lit) {
    return isTrue[lit ^ 1];
  }

  /** Returns whether a lit has no value. */
  public boolean isFree(int lit) {
    return !isTrue[lit] && !isTrue[lit ^ 1];
  }

  /** Returns whether some lit of a clause is true. */
  public boolean satisfies(int[] clause) {
    for (int lit : clause) {
      if (isTrue[lit]) {
        return true;
      }
    }
    return false;
  }

  /** Returns the lits of a clause that have no value: the clause itself if that is all of them. */
  public int[] freeLits(int[] clause) {
    int count = 0;
    for (int lit : clause) {
      count += isFree(lit) ? 1 : 0;
    }
    if (count == clause.length) {
      return clause;
    }
    int[] free = new int[count];
    for (int i = clause.length - 1; i >= 0; i--) {
      if (isFree(clause[i])) {
        free[--count] = clause[i];
      }
    }
    return free;
  }

  private boolean propagate(int[] clause) {
    int unit = 0;
    for (int lit : clause) {
      if (!isTrue[lit ^ 1]) {
        if (unit != 0 || isTrue[lit]) {
          return true;
        }
        unit = lit;
      }
    }
    if (unit != 0) {
      assign(unit);
    }
    return unit != 0;
  }

  /**
   * Goes round from where the last search ended, or falsifying a clause would cost the square of
   * its length (Gent, "Optimal Implementation of Watched Literals", 2013).
   */
  private boolean propagateLong(int[] clause, int index) {
    if (resumeAt.length == 0) {
      resumeAt = new int[clauses.count()];
    }
    int unit = 0;
    int at = resumeAt[index];
    for (int seen = 0; seen < clause.length; seen++) {
      int lit = clause[at];
      if (!isTrue[lit ^ 1]) {
        resumeAt[index] = at;
        if (unit != 0 || isTrue[lit]) {
          effort.spend(seen);
          return true;
        }
        unit = lit;
      }
      at = at + 1 == clause.length ? 0 : at + 1;
    }
    effort.spend(clause.length);
    if (unit != 0) {
      assign(unit);
    }
    return unit != 0;
  }

  private void assign(int lit) {
    isTrue[lit] = true;
    trail.add(lit);
  }
}
