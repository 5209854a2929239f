package org.cubeandconquer.count.simplify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;

/** Removes repeated clauses, and those that hold all the literals of a shorter one. */
final class Subsumption {
  private static final Comparator<int[]> SHORTEST_FIRST =
      (a, b) -> a.length == b.length ? Arrays.compare(a, b) : a.length - b.length;

  private final List<int[]> kept = new ArrayList<>();

  /** By literal: the kept clauses in which it is the rarest. */
  private final Ints[] watchers;

  private final boolean[] present;
  private final Effort effort;

  private Subsumption(int variables, Effort effort) {
    this.effort = effort;
    watchers = new Ints[2 * variables];
    Arrays.setAll(watchers, lit -> new Ints());
    present = new boolean[2 * variables];
  }

  static Cnf removeSubsumed(Cnf cnf, Effort effort, long mark) {
    int[][] occurrences = cnf.occurrences();
    List<int[]> sorted = new ArrayList<>(cnf.clauses());
    sorted.sort(SHORTEST_FIRST);
    Subsumption subsumption = new Subsumption(cnf.variables(), effort);
    int[] previous = null;
    for (int[] clause : sorted) {
      // Units have been propagated, so only its twin subsumes a binary clause.
      boolean tested = clause.length > 2 && effort.isBefore(mark);
      if (!Arrays.equals(clause, previous) && !(tested && subsumption.isSubsumed(clause))) {
        subsumption.keep(clause, occurrences);
      }
      previous = clause;
    }
    return cnf.with(subsumption.kept);
  }

  private void keep(int[] clause, int[][] occurrences) {
    if (clause.length > 0) {
      int rarest = clause[0];
      for (int lit : clause) {
        rarest = occurrences[lit].length < occurrences[rarest].length ? lit : rarest;
      }
      watchers[rarest].add(kept.size());
    }
    kept.add(clause);
  }

  private boolean isSubsumed(int[] clause) {
    for (int lit : clause) {
      present[lit] = true;
    }
    boolean subsumed = false;
    for (int lit : clause) {
      Ints candidates = watchers[lit];
      for (int i = 0; i < candidates.size() && !subsumed; i++) {
        subsumed = isPresent(kept.get(candidates.get(i)));
      }
    }
    for (int lit : clause) {
      present[lit] = false;
    }
    return subsumed;
  }

  private boolean isPresent(int[] clause) {
    int found = 0;
    while (found < clause.length && present[clause[found]]) {
      found++;
    }
    effort.spend(2 + found);
    return found == clause.length;
  }
}
