package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cubeandconquer.structure.clauses.Assignment;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;

/** Turns sums of at most two variables into a refutation, units and equivalences. */
final class ShortSums {
  /** The most XORs that a proof adds up for units and equivalences: each takes some 300 steps. */
  private static final int MAX_SUMMANDS_PROVED = 30_000;

  private final ClauseSet clauses;
  private final Findings findings;
  private final Effort effort;
  private final Assignment units;

  ShortSums(ClauseSet clauses, Findings findings, Effort effort) {
    this.clauses = clauses;
    this.findings = findings;
    this.effort = effort;
    units = new Assignment(clauses, effort);
  }

  /** Keeps the sums that unit propagation does not find from those before them. */
  void conclude(List<Equation> sums) {
    sums.sort(new StrongestFirst());
    SumProof proof = new SumProof(findings);
    List<int[]> concluded = new ArrayList<>();
    boolean consistent = true;
    long proved = 0;
    for (int i = 0; i < sums.size() && consistent && proved <= MAX_SUMMANDS_PROVED; i++) {
      Equation equation = sums.get(i);
      effort.pass(20);
      List<int[]> news = newClauses(equation.sum);
      if (news.isEmpty()
          || equation.summandCount() == 1
          || (equation.sum.size() == 2 && equation.isOfEquivalences())) {
        continue;
      }
      if (findings.isProving()) {
        if (equation.summandCount() * Parity.VARIABLES_PER_XOR > findings.spareVariables()) {
          break;
        }
        List<Constraint> summands = equation.summands(effort);
        proof.conclude(proof.sum(summands), news);
        proved += summands.size();
      }
      for (int[] clause : news) {
        consistent = clause.length == 2 || (clause.length == 1 && units.assume(clause[0]));
        if (clause.length > 0) {
          concluded.add(clause);
        }
      }
    }
    proof.finish();
    for (int[] clause : concluded) {
      findings.keep(clause);
    }
    if (!consistent) {
      findings.refute();
    }
  }

  private List<int[]> newClauses(Constraint sum) {
    if (sum.size() == 0) {
      return List.of(new int[0]);
    }
    List<int[]> news = new ArrayList<>();
    for (int[] clause : sum.clauses(sum.lits()[0])) {
      if (!units.satisfies(clause) && !clauses.contains(clause)) {
        news.add(clause);
      }
    }
    return news;
  }

  /** Puts a conflict before units before equivalences, and short derivations before long ones. */
  private static final class StrongestFirst implements Comparator<Equation> {
    @Override
    public int compare(Equation first, Equation second) {
      int bySize = first.sum.size() - second.sum.size();
      return bySize != 0 ? bySize : Long.compare(first.summandCount(), second.summandCount());
    }
  }
}
