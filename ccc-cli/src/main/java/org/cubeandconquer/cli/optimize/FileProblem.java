package org.cubeandconquer.cli.optimize;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.icnf.read.WeightedFile;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;

/**
 * A file's constraints as a problem, and its objective as sums.
 *
 * <p>The weights of WCNF may add up beyond a long. Such an objective is halved until it fits: the
 * odd weights are paired off as they come, each pair carries 1 into the half, and whether one is
 * left over is an objective of less importance. So the sums are the cost's high part and then its
 * low bits.
 */
public final class FileProblem {
  public final Problem problem = Problem.create();
  public final List<Sum> objectives = new ArrayList<>();

  private record Term(long weight, Expr paid) {}

  public FileProblem(WeightedFile file) {
    problem.require(file.hard());
    file.constraints().forEach(constraint -> problem.require(expressionOf(constraint)));
    Formula soft = file.soft();
    List<Term> terms = new ArrayList<>();
    for (int clause = 0; clause < soft.clauses(); clause++) {
      List<Expr> literals = new ArrayList<>();
      for (int literal : soft.clause(clause)) {
        literals.add(Expr.literal(literal));
      }
      terms.add(new Term(file.weight(clause), Expr.anyOf(literals).not()));
    }
    while (!fits(terms)) {
      terms = halve(terms);
    }
    Sum.Builder high = Sum.builder();
    terms.forEach(term -> high.add(term.weight, term.paid));
    objectives.add(high.build());
    Collections.reverse(objectives);
  }

  /** Returns the file's cost, given a value of each objective. */
  public static BigInteger costOf(List<Long> values) {
    BigInteger cost = BigInteger.ZERO;
    for (long value : values) {
      cost = cost.shiftLeft(1).add(BigInteger.valueOf(value));
    }
    return cost;
  }

  private static Expr expressionOf(WeightedFile.Constraint constraint) {
    Sum.Builder sum = Sum.builder();
    for (int i = 0; i < constraint.literals.length; i++) {
      sum.add(constraint.weights[i], Expr.literal(constraint.literals[i]));
    }
    return switch (constraint.relation) {
      case AT_LEAST -> sum.build().atLeast(constraint.bound);
      case AT_MOST -> sum.build().atMost(constraint.bound);
      case EQUAL -> sum.build().exactly(constraint.bound);
    };
  }

  private static boolean fits(List<Term> terms) {
    long room = Long.MAX_VALUE;
    for (int i = 0; i < terms.size() && room >= 0; i++) {
      room -= Math.abs(terms.get(i).weight);
    }
    return room >= 0;
  }

  private List<Term> halve(List<Term> terms) {
    List<Term> half = new ArrayList<>();
    Expr leftOver = Expr.FALSE;
    for (Term term : terms) {
      half.add(new Term(term.weight / 2, term.paid));
      if (term.weight % 2 != 0) {
        half.add(new Term(1, leftOver.and(term.paid)));
        leftOver = leftOver.xor(term.paid);
      }
    }
    objectives.add(Sum.count(List.of(leftOver)));
    return half;
  }
}
