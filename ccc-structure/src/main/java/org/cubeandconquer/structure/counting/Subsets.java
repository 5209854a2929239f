package org.cubeandconquer.structure.counting;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;

/**
 * Finds at-most-k constraints that are spelled out, with a clause for every k + 1 of their
 * literals. Each grows from one such clause, a lit at a time, as in Biere, Le Berre, Lonca and
 * Manthey, "Detecting Cardinality Constraints in CNF" (2014).
 */
final class Subsets {
  /** The longest clause to grow from. */
  private static final int MAX_CLAUSE = 6;

  private final ClauseSet clauses;
  private final Effort effort;
  private final boolean[] covered;

  Subsets(ClauseSet clauses, Effort effort) {
    this.clauses = clauses;
    this.effort = effort;
    covered = new boolean[clauses.count()];
  }

  List<Constraint> find() {
    List<Constraint> found = new ArrayList<>();
    for (int index = 0; index < clauses.count() && effort.remains(); index++) {
      int[] clause = clauses.get(index);
      effort.pass(1);
      if (clause.length > 2 && clause.length <= MAX_CLAUSE && !covered[index]) {
        int[] lits = grow(clause);
        if (lits.length > clause.length) {
          found.add(Constraint.atLeast(lits.length - clause.length + 1, Lits.sorted(lits)));
        }
      }
    }
    return found;
  }

  private int[] grow(int[] clause) {
    int rarest = clause[0];
    for (int lit : clause) {
      rarest = clauses.containing(lit).length < clauses.containing(rarest).length ? lit : rarest;
    }
    int[] lits = clause;
    long start = effort.charged();
    for (int index : clauses.containing(rarest)) {
      int candidate = onlyOtherLit(clauses.get(index), clause);
      if (candidate != 0 && lits.length < SumProof.MAX_PREMISE && effort.remains()) {
        GrowingInts used = new GrowingInts();
        int[] subset = new int[clause.length];
        subset[0] = candidate;
        if (isNewVariable(candidate, lits) && hasAllSubsets(lits, 0, subset, 1, used)) {
          lits = Lits.concat(lits, candidate);
          effort.refundSince(start);
          start = effort.charged();
          while (!used.isEmpty()) {
            covered[used.pop()] = true;
          }
        }
      }
    }
    return lits;
  }

  /** Returns the lit by which a clause differs from another of its size, or else 0. */
  private int onlyOtherLit(int[] other, int[] clause) {
    effort.spend(clause.length);
    int found = 0;
    for (int i = 0; i < other.length && other.length == clause.length; i++) {
      if (isNewVariable(other[i], clause)) {
        if (found != 0) {
          return 0;
        }
        found = other[i];
      }
    }
    return found;
  }

  private static boolean isNewVariable(int candidate, int[] lits) {
    for (int lit : lits) {
      if (lit >> 1 == candidate >> 1) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether each way to fill a subset with lits from an index on is a clause. */
  private boolean hasAllSubsets(int[] lits, int from, int[] subset, int filled, GrowingInts used) {
    if (filled == subset.length) {
      effort.spend(4L * filled);
      int index = clauses.indexOf(Lits.sorted(subset));
      used.add(index);
      return index >= 0;
    }
    for (int i = from; i < lits.length; i++) {
      subset[filled] = lits[i];
      if (!hasAllSubsets(lits, i + 1, subset, filled + 1, used)) {
        return false;
      }
    }
    return true;
  }
}
