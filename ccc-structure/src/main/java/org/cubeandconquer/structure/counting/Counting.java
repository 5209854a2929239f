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
    List<Constraint> plain = new Cliques(clauses, widths, false, effort).find();
    effort.renew();
    plain.addAll(new Subsets(clauses, effort).find());
    if (refutes(plain)) {
      findings.count("constraints", plain.size());
      return;
    }
    effort.renew();
    Set<Constraint> all = new LinkedHashSet<>(new Counters(clauses, widths, effort).find());
    effort.renew();
    all.addAll(new Cliques(clauses, widths, true, effort).find());
    for (Constraint constraint : plain) {
      if (!countsAHelper(constraint, widths)) {
        all.add(constraint);
      }
    }
    if (!all.equals(new HashSet<>(plain))) {
      refutes(new ArrayList<>(all));
    }
    findings.count("constraints", all.size());
  }

  /** A piece of an encoding would lead the network astray. */
  private static boolean countsAHelper(Constraint constraint, int[] widths) {
    for (int lit : constraint.lits()) {
      if (widths[lit ^ 1] <= 2) {
        return true;
      }
    }
    return false;
  }

  private boolean refutes(List<Constraint> recovered) {
    if (recovered.isEmpty()) {
      return false;
    }
    recovered.sort(new LargestFirst());
    effort.renew(STEPS_PER_CONSTRAINT_LIT * lits(recovered));
    List<Constraint> summands = new NetworkSearch(clauses, recovered, effort).overload();
    if (summands.isEmpty()) {
      return false;
    }
    // The answer rests on this sum, and not on the flow that suggested it.
    Constraint sum = summands.get(0);
    for (Constraint summand : summands.subList(1, summands.size())) {
      sum = sum.plus(summand);
    }
    if (!sum.isContradiction()) {
      throw new IllegalStateException("the constraints of an overloaded network have a solution");
    }
    if (!findings.isProving() || prove(SumOrder.cheapest(summands, clauses.litBound()))) {
      findings.count("summands", summands.size());
      findings.refute();
    }
    return true;
  }

  private static long lits(List<Constraint> constraints) {
    long lits = 0;
    for (Constraint constraint : constraints) {
      lits += constraint.size();
    }
    return lits;
  }

  /** Returns false if the proof would be too long, or a limit stops it. */
  private boolean prove(List<Constraint> summands) {
    long nodes = SumOrder.nodes(summands);
    if (nodes > MAX_NODES || !findings.hasVariables(nodes)) {
      findings.count("proof-too-long", 1);
      return false;
    }
    SumProof proof = new SumProof(findings, effort);
    SumProof.Sum sum = proof.premise(summands.get(0));
    for (int next = 1; !sum.constraint().isContradiction(); next++) {
      if (effort.isStopped()) {
        return false;
      }
      sum = proof.add(sum, proof.premise(summands.get(next)));
    }
    proof.conclude(sum, List.of(new int[0]));
    proof.finish();
    return true;
  }

  /** The constraints that networks start from first. */
  private static final class LargestFirst implements Comparator<Constraint> {
    @Override
    public int compare(Constraint first, Constraint second) {
      return second.size() - first.size();
    }
  }
}
