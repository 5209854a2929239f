package org.cubeandconquer.sat4j.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;
import org.cubeandconquer.optimize.Best;
import org.cubeandconquer.optimize.Optimizer;
import org.sat4j.core.LiteralsUtils;

/**
 * One call of the optimiser. The assumptions become constants, since Sat4j's explanations assume a
 * selector for every constraint. Signs are turned over, as in {@link Encoded}.
 */
final class Minimization {
  private final BitSet assumed = new BitSet();

  /** The variables that the optimiser has been given. Any other is false, unless it is assumed. */
  private final BitSet known = new BitSet();

  private final List<Constraint> constraints;
  private final Linear bound;

  /** Takes a bound on the objective, and leaves out all bounds on that sum. */
  Minimization(int[] assumptions, List<Constraint> constraints, Linear bound) {
    IntStream.of(assumptions).map(LiteralsUtils::toInternal).forEach(assumed::set);
    this.constraints = constraints;
    this.bound = bound;
  }

  Best run(Levels levels, Timeout timeout) {
    List<Sum> objectives = levels.objectives(this::expr);
    try (Problem problem = problem();
        Optimizer optimizer = Optimizer.of(problem)) {
      return timeout.run(
          limits -> optimizer.minimize(objectives, List.of(), limits),
          best -> best.stoppedBy().isPresent());
    }
  }

  IntPredicate modelOf(Best best) {
    Model model = best.solution().model();
    return literal ->
        known.get(Math.abs(literal))
            ? model.satisfies(-literal)
            : isAssumed(Math.abs(literal)) == (literal > 0);
  }

  private Problem problem() {
    Formula.Builder clauses = Formula.builder();
    List<Constraint> others = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint instanceof Clause) {
        addOpen(constraint.literals, clauses);
      } else {
        others.add(constraint);
        // Their variables must have their numbers before an encoding takes any.
        IntStream.of(constraint.literals).map(Math::abs).forEach(clauses::declareVariables);
      }
    }
    Problem problem = Problem.create();
    problem.require(clauses.build());
    others.removeIf(bound::hasSumOf);
    others.forEach(constraint -> problem.require(constraint.toExpr(this::expr)));
    return problem;
  }

  private void addOpen(int[] clause, Formula.Builder clauses) {
    int[] open = new int[clause.length];
    int size = 0;
    for (int literal : clause) {
      if (isAssumed(literal)) {
        return;
      } else if (!isAssumed(-literal)) {
        open[size++] = -literal;
      }
    }
    clauses.add(open, size);
    for (int i = 0; i < size; i++) {
      known.set(Math.abs(open[i]));
    }
  }

  private Expr expr(int literal) {
    if (isAssumed(literal) || isAssumed(-literal)) {
      return isAssumed(literal) ? Expr.TRUE : Expr.FALSE;
    }
    known.set(Math.abs(literal));
    return Expr.literal(-literal);
  }

  private boolean isAssumed(int literal) {
    return assumed.get(LiteralsUtils.toInternal(literal));
  }
}
