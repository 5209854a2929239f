package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;
import org.jspecify.annotations.Nullable;

/**
 * Concludes what the XORs of a formula imply, as in Soos and Bryant, "Proof Generation for CDCL
 * Solvers Using Gauss-Jordan Elimination" (2023), but once and before the search.
 */
public final class Parity {
  /**
   * The most XORs that a proof adds up for all units and equivalences: each takes some 300 steps.
   */
  private static final int MAX_SUMMANDS_PROVED = 30_000;

  /** An XOR has at most 10 variables, each with two nodes as a premise and four in sums. */
  private static final int VARIABLES_PER_XOR = 60;

  private final ClauseSet clauses;
  private final Findings findings;
  private final Effort effort;

  /** Prepares to look at clauses without units. */
  public Parity(ClauseSet clauses, Findings findings, Effort effort) {
    this.clauses = clauses;
    this.findings = findings;
    this.effort = effort;
  }

  /** Adds to the findings. */
  public void run() {
    List<Constraint> xors = XorFinder.find(clauses);
    findings.count("xors", xors.size());
    if (xors.isEmpty()
        || (findings.isProving()
            && !findings.hasVariables((long) VARIABLES_PER_XOR * xors.size()))) {
      return;
    }
    int[] columns = new int[clauses.litBound()];
    List<Elimination.ShortSum> sums = new ArrayList<>();
    for (List<Constraint> system : XorSystems.of(xors, clauses.litBound())) {
      if (isMoreThanEquivalences(system)) {
        sums.addAll(new Elimination(system, columns, effort).run());
      }
    }
    if (!sums.isEmpty()) {
      sums.sort(new StrongestFirst());
      conclude(sums);
    }
  }

  /** Keeps the sums that unit propagation does not find from those before them. */
  private void conclude(List<Elimination.ShortSum> sums) {
    SumProof proof = new SumProof(findings, effort);
    Assignment units = new Assignment(clauses, effort);
    boolean consistent = true;
    int proved = 0;
    for (int i = 0; i < sums.size() && consistent && proved <= MAX_SUMMANDS_PROVED; i++) {
      Constraint sum = sums.get(i).sum();
      List<Constraint> summands = sums.get(i).summands();
      List<int[]> news = newClauses(sum, units);
      if (news.isEmpty() || (sum.size() == 2 && !isMoreThanEquivalences(summands))) {
        continue;
      }
      if (findings.isProving()) {
        SumProof.Sum derived = derive(summands, proof);
        if (derived == null) {
          break;
        }
        proof.conclude(derived, news);
        proved += summands.size();
      }
      for (int[] clause : news) {
        consistent = clause.length == 2 || (clause.length == 1 && units.assume(clause[0]));
        if (clause.length > 0) {
          findings.keep(clause);
        }
      }
    }
    proof.finish();
    if (!consistent) {
      findings.refute();
    }
  }

  private List<int[]> newClauses(Constraint sum, Assignment units) {
    int[] lits = sum.lits().clone();
    if (lits.length > 0) {
      lits[0] ^= 1 - sum.bound();
    }
    List<int[]> news = new ArrayList<>();
    for (int[] clause : lits.length == 2 ? List.of(lits, Lits.negated(lits)) : List.of(lits)) {
      if (!units.satisfies(clause) && !clauses.contains(clause)) {
        news.add(clause);
      }
    }
    return news;
  }

  /** Adds by halves, so that few sums are long. Returns null if a limit stops it. */
  private SumProof.@Nullable Sum derive(List<Constraint> summands, SumProof proof) {
    if (summands.size() == 1) {
      return proof.premise(summands.get(0));
    }
    int half = summands.size() / 2;
    SumProof.Sum first = derive(summands.subList(0, half), proof);
    SumProof.Sum second =
        first == null ? null : derive(summands.subList(half, summands.size()), proof);
    return first == null || second == null || effort.isStopped() ? null : proof.add(first, second);
  }

  /** Chains of equivalences are left to the standard simplifier, whose proof of them is shorter. */
  private static boolean isMoreThanEquivalences(List<Constraint> xors) {
    for (Constraint xor : xors) {
      if (xor.size() > 2) {
        return xors.size() > 1;
      }
    }
    return false;
  }

  /** Puts a conflict before units before equivalences, and short derivations before long ones. */
  private static final class StrongestFirst implements Comparator<Elimination.ShortSum> {
    @Override
    public int compare(Elimination.ShortSum first, Elimination.ShortSum second) {
      int bySize = first.sum().size() - second.sum().size();
      return bySize != 0 ? bySize : first.summands().size() - second.summands().size();
    }
  }
}
