package org.cubeandconquer.structure.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;
import org.jspecify.annotations.Nullable;

/**
 * Proves sums of constraints in DRAT, after Bryant, Biere and Heule, "Clausal Proofs for
 * Pseudo-Boolean Reasoning" (2022): level by level, a node of each summand's diagram implies a node
 * of the sum's.
 *
 * <p>Unlike there, a finished diagram's variables are used again, since drat-trim visits every
 * variable for each definition. A checker never forgets a unit, so none may arise before the end:
 * every sum is derived on the condition of its premises, and {@link #finish} proves these.
 */
public final class SumProof {
  /** The most lits of a premise, which bounds the depth of the recursion that proves it. */
  public static final int MAX_PREMISE = 500;

  /** A constraint that the proof holds. One that is no premise can be used once. */
  public static final class Sum {
    private final Diagram diagram;
    private final int[] negatedPremises;
    private final @Nullable Lemmas derivation;

    private Sum(Diagram diagram, int[] negatedPremises, @Nullable Lemmas derivation) {
      this.diagram = diagram;
      this.negatedPremises = negatedPremises;
      this.derivation = derivation;
    }

    /** Returns the constraint. */
    public Constraint constraint() {
      return diagram.constraint;
    }

    private void release() {
      if (derivation != null) {
        derivation.delete();
        diagram.delete();
      }
    }
  }

  private final Findings findings;
  private final GrowingInts spareLits = new GrowingInts();
  private final Map<Constraint, Sum> premises = new LinkedHashMap<>();
  private final Lemmas conditional;
  private final List<int[]> conclusions = new ArrayList<>();

  /** Starts a proof. */
  public SumProof(Findings findings) {
    this.findings = findings;
    conditional = new Lemmas(findings);
  }

  /** Returns a constraint whose every violation propagates to a conflict. */
  public Sum premise(Constraint constraint) {
    Sum premise = premises.get(constraint);
    if (premise == null) {
      Diagram diagram = new Diagram(constraint, findings, spareLits);
      premise = new Sum(diagram, new int[] {diagram.root() ^ 1}, null);
      premises.put(constraint, premise);
    }
    return premise;
  }

  /** Derives the sum of two constraints. */
  public Sum add(Sum first, Sum second) {
    Diagram sum = new Diagram(first.constraint().plus(second.constraint()), findings, spareLits);
    Lemmas implications = implications(first.diagram, second.diagram, sum);
    int[] negatedPremises = Lits.concat(first.negatedPremises, second.negatedPremises);
    Lemmas derivation = new Lemmas(findings);
    derivation.add(Lits.concat(negatedPremises, sum.root()));
    implications.delete();
    first.release();
    second.release();
    return new Sum(sum, negatedPremises, derivation);
  }

  /** Derives the sum of one or more premises. It adds by halves, so that few sums are long. */
  public Sum sum(List<Constraint> summands) {
    int half = summands.size() / 2;
    return half == 0
        ? premise(summands.get(0))
        : add(sum(summands.subList(0, half)), sum(summands.subList(half, summands.size())));
  }

  /** Notes clauses over all the variables of a sum that follow from it. */
  public void conclude(Sum sum, List<int[]> clauses) {
    for (int[] clause : clauses) {
      conditional.add(Lits.concat(sum.negatedPremises, clause));
      conclusions.add(clause);
    }
    sum.release();
  }

  /** Proves the premises, and logs the clauses that were concluded, but for the empty one. */
  public void finish() {
    for (Sum premise : premises.values()) {
      premise.diagram.prove();
    }
    for (int[] clause : conclusions) {
      if (clause.length == 0) {
        return;
      }
      findings.log(clause);
    }
    conditional.delete();
    for (Sum premise : premises.values()) {
      premise.diagram.delete();
    }
  }

  /** Derives, from the last variable to the first, that the roots of a and b imply that of c. */
  private Lemmas implications(Diagram a, Diagram b, Diagram c) {
    int[] aLits = a.constraint.lits();
    int[] bLits = b.constraint.lits();
    int i = aLits.length;
    int j = bLits.length;
    int k = c.constraint.size();
    int cancelled = 0;
    Lemmas below = new Lemmas(findings);
    while (i > 0 || j > 0) {
      int split = Math.max(i > 0 ? aLits[i - 1] : 0, j > 0 ? bLits[j - 1] : 0) | 1;
      boolean inA = i > 0 && (aLits[i - 1] | 1) == split;
      boolean inB = j > 0 && (bLits[j - 1] | 1) == split;
      i -= inA ? 1 : 0;
      j -= inB ? 1 : 0;
      k -= inA && inB ? 0 : 1;
      cancelled += inA && inB ? 1 : 0;
      Lemmas level = new Lemmas(findings);
      for (int x = a.constraint.leastNeed(i); x <= a.constraint.greatestNeed(i); x++) {
        for (int y = b.constraint.leastNeed(j); y <= b.constraint.greatestNeed(j); y++) {
          int implied = impliedNode(c, k, c.constraint.needOfSum(x, y, cancelled));
          level.addByCases(split, a.node(i, x) ^ 1, b.node(j, y) ^ 1, implied);
        }
      }
      below.delete();
      below = level;
    }
    return below;
  }

  /** Returns the strongest node that a need implies, or true if the root never leads to it. */
  private static int impliedNode(Diagram diagram, int level, int need) {
    Constraint constraint = diagram.constraint;
    if (constraint.isXor()) {
      return level == 0 && need != constraint.bound() ? Lemmas.TRUE : diagram.node(level, need);
    }
    return need < constraint.leastNeed(level)
        ? Lemmas.TRUE
        : diagram.node(level, Math.min(need, constraint.bound()));
  }
}
