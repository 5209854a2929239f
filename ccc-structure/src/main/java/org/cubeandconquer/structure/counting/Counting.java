package org.cubeandconquer.structure.counting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;

/**
 * Refutes a formula by a sum of its cardinality constraints, trying the plainest encodings first.
 * Recovering them for a stronger proof system is from Biere, Le Berre, Lonca and Manthey,
 * "Detecting Cardinality Constraints in CNF" (2014).
 */
public final class Counting {
  /** The most nodes of a proof. Each takes about 20 steps, or 200 bytes of binary DRAT. */
  private static final long MAX_NODES = 20_000_000;

  /** What building a network and its flow may take. */
  private static final long STEPS_PER_CONSTRAINT_LIT = 30;

  private final ClauseSet clauses;
  private final Findings findings;
  private final Effort effort;

  /** Prepares to look at clauses without units. */
  public Counting(ClauseSet clauses, Findings findings, Effort effort) {
    this.clauses = clauses;
    this.findings = findings;
    this.effort = effort;
  }

  /** Adds to the findings. */
  public void run() {
    int[] widths = clauses.widths();
    List<Constraint> constraints = new Cliques(clauses, widths, false, effort).find();
    effort.renew();
    constraints.addAll(new Subsets(clauses, effort).find());
    List<Constraint> summands = overload(constraints);
    // A sum through the pieces of an encoding is right, but its proof is far longer.
    if (summands.isEmpty() || (findings.isProving() && countsAHelper(summands, widths))) {
      Set<Constraint> decoded = decoded(constraints, widths);
      if (!decoded.equals(new HashSet<>(constraints))) {
        constraints = new ArrayList<>(decoded);
        List<Constraint> better = overload(constraints);
        summands = better.isEmpty() ? summands : better;
      }
    }
    findings.count("constraints", constraints.size());
    if (!summands.isEmpty() && (!findings.isProving() || prove(summands))) {
      findings.count("summands", summands.size());
      findings.refute();
    }
  }

  /** Returns the constraints behind helper variables, and those plain ones that have none. */
  private Set<Constraint> decoded(List<Constraint> plain, int[] widths) {
    effort.renew();
    Set<Constraint> all = new LinkedHashSet<>(new Counters(clauses, widths, effort).find());
    effort.renew();
    all.addAll(new Cliques(clauses, widths, true, effort).find());
    for (Constraint constraint : plain) {
      if (!countsAHelper(constraint, widths)) {
        all.add(constraint);
      }
    }
    return all;
  }

  private boolean countsAHelper(List<Constraint> summands, int[] widths) {
    for (Constraint summand : summands) {
      if (summand.bound() > 1 && countsAHelper(summand, widths)) {
        return true;
      }
    }
    return false;
  }

  /** A piece of an encoding would lead the network astray. */
  private boolean countsAHelper(Constraint constraint, int[] widths) {
    effort.pass(constraint.size());
    for (int lit : constraint.lits()) {
      if (widths[lit ^ 1] <= 2) {
        return true;
      }
    }
    return false;
  }

  /** Returns constraints whose sum cannot hold, the demands first, or none. */
  private List<Constraint> overload(List<Constraint> recovered) {
    if (recovered.isEmpty()) {
      return List.of();
    }
    recovered.sort(new LargestFirst());
    effort.renew(STEPS_PER_CONSTRAINT_LIT * lits(recovered));
    List<Constraint> summands = new NetworkSearch(clauses, recovered, effort).overload();
    // The answer rests on this sum, and not on the flow that suggested it.
    if (!summands.isEmpty() && !Constraint.sum(summands, effort).isContradiction()) {
      throw new IllegalStateException("the constraints of an overloaded network have a solution");
    }
    return summands;
  }

  private static long lits(List<Constraint> constraints) {
    long lits = 0;
    for (Constraint constraint : constraints) {
      lits += constraint.size();
    }
    return lits;
  }

  /** Writes the shorter of the two kinds of proof, or returns false if that would be too long. */
  private boolean prove(List<Constraint> demandsFirst) {
    int litBound = clauses.litBound();
    long most = Math.min(MAX_NODES, findings.spareVariables());
    PigeonProof pigeons =
        findings.takesSubstitutions()
            ? PigeonProof.of(demandsFirst, litBound, most, findings, effort)
            : null;
    most = pigeons == null ? most : pigeons.costInNodes();
    List<Constraint> order = new SumOrder(effort).cheapest(demandsFirst, litBound, most);
    if (!order.isEmpty()) {
      proveSum(order);
    } else if (pigeons != null) {
      pigeons.write();
    } else {
      findings.count("proof-too-long", 1);
      return false;
    }
    return true;
  }

  private void proveSum(List<Constraint> summands) {
    SumProof proof = new SumProof(findings);
    SumProof.Sum sum = proof.premise(summands.get(0));
    for (int next = 1; !sum.constraint().isContradiction(); next++) {
      sum = proof.add(sum, proof.premise(summands.get(next)));
    }
    proof.conclude(sum, List.of(new int[0]));
    proof.finish();
  }

  /** The constraints that networks start from first. */
  private static final class LargestFirst implements Comparator<Constraint> {
    @Override
    public int compare(Constraint first, Constraint second) {
      return second.size() - first.size();
    }
  }
}
