package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;
import org.cubeandconquer.structure.sum.SumProof;

/**
 * Adds derived equations to the formula as clauses. A long one is cut into pieces: all but the last
 * define a new variable, and the last is proved as the sum of those and the equation's XORs.
 */
final class Replacement {
  /** The variables of a piece. Four take no more clauses than two pieces of three. */
  private static final int PIECE = 4;

  /** The most XORs that a proof adds up. The sums are dense, and each takes thousands of steps. */
  private static final int MAX_SUMMANDS_PROVED = 3000;

  private final Findings findings;
  private final Effort effort;
  private long proved;

  Replacement(Findings findings, Effort effort) {
    this.findings = findings;
    this.effort = effort;
  }

  /** Returns whether the caller allows the new variables, and the proof would be short enough. */
  boolean isPossible(List<Equation> equations) {
    long summands = 0;
    for (Equation equation : equations) {
      if (equation.sum.size() > PIECE && !findings.keepsDefinitions()) {
        return false;
      }
      summands += equation.summandCount() + equation.sum.size();
    }
    return findings.isProving()
        ? proved + summands <= MAX_SUMMANDS_PROVED
            && summands * Parity.VARIABLES_PER_XOR <= findings.spareVariables()
        : summands <= findings.spareVariables();
  }

  /** Adds the equations, and returns them as sums of their pieces. */
  List<Equation> add(List<Equation> equations) {
    SumProof proof = new SumProof(findings);
    List<int[]> clauses = new ArrayList<>();
    List<Equation> added = new ArrayList<>();
    for (Equation equation : equations) {
      List<Constraint> pieces = cut(equation.sum, clauses);
      Constraint last = pieces.get(pieces.size() - 1);
      List<int[]> ofLast = last.clauses(last.lits()[0]);
      clauses.addAll(ofLast);
      if (findings.isProving()) {
        List<Constraint> summands = equation.summands(effort);
        summands.addAll(pieces.subList(0, pieces.size() - 1));
        proof.conclude(proof.sum(summands), ofLast);
        proved += summands.size();
      }
      List<Equation> parts = new ArrayList<>();
      for (Constraint piece : pieces) {
        parts.add(new Equation(piece));
      }
      added.add(new Equation(equation.sum, parts));
    }
    proof.finish();
    for (int[] clause : clauses) {
      findings.keep(clause);
    }
    return added;
  }

  /** Returns the pieces, which form a balanced tree, and logs and notes the definitions. */
  private List<Constraint> cut(Constraint xor, List<int[]> definitions) {
    List<Constraint> pieces = new ArrayList<>();
    GrowingInts queue = new GrowingInts();
    for (int lit : xor.lits()) {
      queue.add(lit);
    }
    int next = 0;
    while (queue.size() - next > PIECE) {
      int sum = findings.newLit();
      Constraint piece =
          Constraint.xor(
              0, new int[] {queue.get(next++), queue.get(next++), queue.get(next++), sum});
      queue.add(sum);
      pieces.add(piece);
      for (int[] clause : piece.clauses(sum)) {
        findings.log(clause);
        definitions.add(clause);
      }
    }
    pieces.add(
        Constraint.xor(xor.bound(), Arrays.copyOfRange(queue.toArray(), next, queue.size())));
    return pieces;
  }
}
