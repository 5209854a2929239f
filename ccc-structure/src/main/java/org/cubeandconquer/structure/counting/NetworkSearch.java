package org.cubeandconquer.structure.counting;

import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;

/**
 * Chooses networks among the clauses and the recovered constraints. From one constraint, each lit
 * leads on to the constraint with its negation that brings the most other variables. On a board,
 * that goes from "at most one domino on this white square" to "at least one on that black square".
 */
final class NetworkSearch {
  private final ClauseSet clauses;
  private final List<Constraint> recovered;
  private final Effort effort;
  private final int[][] recoveredWith;
  private final boolean[] tried;
  private final Network network;

  NetworkSearch(ClauseSet clauses, List<Constraint> recovered, Effort effort) {
    this.clauses = clauses;
    this.recovered = recovered;
    this.effort = effort;
    int[][] lits = new int[recovered.size()][];
    for (int i = 0; i < lits.length; i++) {
      lits[i] = recovered.get(i).lits();
    }
    recoveredWith = Lits.occurrences(lits, clauses.litBound(), effort);
    tried = new boolean[lits.length];
    network = new Network(clauses.litBound(), effort);
  }

  /** Returns constraints whose sum cannot hold, or none. */
  List<Constraint> overload() {
    for (int seed = 0; seed < tried.length && effort.remains(); seed++) {
      if (!tried[seed]) {
        network.clear();
        network.add(recovered.get(seed), true);
        for (int member = 0; member < network.size() && effort.remains(); member++) {
          addOpposites(member);
        }
        List<Constraint> summands = network.overload();
        if (!summands.isEmpty()) {
          return summands;
        }
      }
    }
    return List.of();
  }

  private void addOpposites(int member) {
    for (int lit : network.member(member).lits()) {
      if (network.owner(lit ^ 1) < 0) {
        addOpposite(member, lit ^ 1);
      }
    }
  }

  private void addOpposite(int member, int lit) {
    Constraint best = null;
    int bestIndex = -1;
    long bestScore = 0;
    for (int index : recoveredWith[lit]) {
      long score = score(recovered.get(index).lits(), recovered.get(index).bound(), member);
      if (score > bestScore) {
        best = recovered.get(index);
        bestIndex = index;
        bestScore = score;
      }
    }
    for (int index : clauses.containing(lit)) {
      int[] clause = clauses.get(index);
      effort.spend(1);
      if (clause.length - 1 < bestScore >> Integer.SIZE) {
        continue;
      }
      long score = clause.length > SumProof.MAX_PREMISE ? 0 : score(clause, 1, member);
      if (score > bestScore) {
        best = Constraint.atLeast(1, clause);
        bestIndex = -1;
        bestScore = score;
      }
    }
    if (best != null) {
      effort.spend(20L + best.size());
      network.add(best, !network.isCapacity(member));
    }
    if (bestIndex >= 0) {
      tried[bestIndex] = true;
    }
  }

  /** Ranks by the variables beyond the member's, then by the bound. It is 0 if no bound is left. */
  private long score(int[] lits, int bound, int member) {
    effort.spend(lits.length);
    boolean capacity = !network.isCapacity(member);
    long beyond = 0;
    int left = bound;
    for (int lit : lits) {
      if (!network.admits(lit, capacity)) {
        left--;
      } else if (network.owner(lit ^ 1) != member) {
        beyond++;
      }
    }
    return left <= 0 ? 0 : beyond << Integer.SIZE | left;
  }
}
