package org.cubeandconquer.structure.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;
import org.jspecify.annotations.Nullable;

/**
 * Finds at-most-one constraints as cliques of lits that exclude each other, greedily, until every
 * such pair is in one (Biere, Le Berre, Lonca and Manthey, "Detecting Cardinality Constraints in
 * CNF", 2014).
 */
final class Cliques {
  private final ClauseSet clauses;
  private final int[] widths;
  private final Effort effort;
  private final @Nullable Assignment probe;
  private final int[] @Nullable [] excluded;
  private final int[] marks;
  private int mark;

  /**
   * Prepares the search.
   *
   * @param encoded whether a lit excludes all that it falsifies by propagation, which sees through
   *     helper variables, or only its partners in binary clauses
   */
  Cliques(ClauseSet clauses, int[] widths, boolean encoded, Effort effort) {
    this.clauses = clauses;
    this.widths = widths;
    this.effort = effort;
    probe = encoded ? new Assignment(clauses, effort) : null;
    excluded = new int[clauses.litBound()][];
    marks = new int[clauses.litBound()];
  }

  /** Returns the cliques that are more than a binary clause. */
  List<Constraint> find() {
    List<Constraint> found = new ArrayList<>();
    Map<Integer, List<int[]>> cliquesOf = new HashMap<>();
    int[] coveredWith = new int[clauses.litBound()];
    for (int lit = 2; lit < clauses.litBound() && effort.remains(); lit++) {
      effort.pass(1);
      if (widths[lit] <= 2) {
        continue;
      }
      for (int[] clique : cliquesOf.getOrDefault(lit, List.of())) {
        cover(clique, lit, coveredWith);
      }
      long start = effort.charged();
      for (int other : excludedBy(lit)) {
        effort.pass(1);
        if (coveredWith[other] != lit && effort.remains()) {
          int[] clique = grow(lit, other);
          int fresh = cover(clique, lit, coveredWith);
          if (clique.length > 2 || !clauses.contains(lit ^ 1, other ^ 1)) {
            found.add(Constraint.atMost(1, clique));
            register(clique, cliquesOf);
            // A user's constraints hardly overlap, unlike the many cliques of a dense graph.
            if (2 * fresh > clique.length + 1) {
              effort.refundSince(start);
            }
          }
          start = effort.charged();
        }
      }
    }
    return found;
  }

  /** Notes that a lit's pairs with the members are in a clique, and returns how many were not. */
  private int cover(int[] clique, int lit, int[] coveredWith) {
    effort.pass(clique.length);
    int fresh = 0;
    for (int member : clique) {
      fresh += coveredWith[member] == lit ? 0 : 1;
      coveredWith[member] = lit;
    }
    return fresh;
  }

  private void register(int[] clique, Map<Integer, List<int[]>> cliquesOf) {
    effort.spend(20L * clique.length);
    for (int member : clique) {
      List<int[]> cliques = cliquesOf.get(member);
      if (cliques == null) {
        cliques = new ArrayList<>();
        cliquesOf.put(member, cliques);
      }
      cliques.add(clique);
    }
  }

  /** Lits of long clauses join first: they are what is counted, and the others are helpers. */
  private int[] grow(int first, int second) {
    GrowingInts clique = new GrowingInts();
    clique.add(first);
    int[] candidates = excludedBy(first).clone();
    int count = candidates.length;
    for (int next = second; next != 0 && clique.size() < SumProof.MAX_PREMISE; ) {
      clique.add(next);
      int[] partners = excludedBy(next);
      effort.spend(partners.length + count);
      mark++;
      for (int partner : partners) {
        marks[partner] = mark;
      }
      next = 0;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        if (marks[candidates[i]] == mark) {
          next = widths[candidates[i]] > widths[next] || next == 0 ? candidates[i] : next;
          candidates[kept++] = candidates[i];
        }
      }
      count = kept;
    }
    return clique.toArray();
  }

  private int[] excludedBy(int lit) {
    int[] known = excluded[lit];
    if (known == null) {
      known = probe == null ? partnersOf(lit) : falsifiedBy(lit, probe);
      excluded[lit] = known;
    }
    return known;
  }

  private int[] partnersOf(int lit) {
    GrowingInts partners = new GrowingInts();
    for (int index : clauses.containing(lit ^ 1)) {
      effort.pass(1);
      int[] clause = clauses.get(index);
      if (clause.length == 2) {
        partners.add(clause[0] ^ clause[1] ^ lit);
      }
    }
    return partners.toArray();
  }

  private int[] falsifiedBy(int lit, Assignment assignment) {
    GrowingInts falsified = new GrowingInts();
    // Where propagation ends in a conflict, the lit excludes anything.
    assignment.assume(lit);
    for (int implied : assignment.since(1)) {
      if (widths[implied ^ 1] > 2) {
        falsified.add(implied ^ 1);
      }
    }
    assignment.backtrack(0);
    return falsified.toArray();
  }
}
