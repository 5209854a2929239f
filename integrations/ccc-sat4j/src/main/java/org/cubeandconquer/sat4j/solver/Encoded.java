package org.cubeandconquer.sat4j.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.jspecify.annotations.Nullable;

/**
 * An incremental solver that has been given constraints, with the map from their variables to its
 * own, among which are helpers. A guarded constraint holds only while its guard is assumed, and so
 * can be taken back (Eén and Sörensson, 2003).
 *
 * <p>The map turns each sign over. The solver tries true first, and Sat4j's callers are used to
 * models in which a variable is false unless there is a reason.
 */
final class Encoded {
  private final IncrementalSolver solver = IncrementalSolver.create();
  private final Map<Constraint, Integer> guards = new LinkedHashMap<>();

  /** By the caller's variable, up to {@link #mapped}: the solver's. */
  private int[] numbers = new int[1];

  /** The solver's variables that it has been given. Any other is false for the caller. */
  private final BitSet known = new BitSet();

  private int mapped;
  private int lastNumber;

  /** Collects the first clauses, which load faster together and in the order of their variables. */
  private Formula.@Nullable Builder firstClauses = Formula.builder();

  /** Gives numbers to the caller's variables up to the largest. */
  void map(int largest) {
    if (largest >= numbers.length) {
      numbers = Arrays.copyOf(numbers, largest + mapped / 2 + 1);
    }
    while (mapped < largest) {
      numbers[++mapped] = ++lastNumber;
    }
  }

  void add(Constraint constraint, boolean guarded) {
    int guard = guarded ? ++lastNumber : 0;
    if (guarded) {
      guards.put(constraint, guard);
    }
    int least =
        constraint instanceof Clause
            ? 1
            : constraint instanceof Linear sum ? sum.cardinality() : -1;
    if (least == 1) {
      addClause(give(constraint.literals), guard);
    } else if (least > 1 && !guarded) {
      solver.addAtLeast(least, give(constraint.literals));
    } else if (least != 0) {
      addExpression(constraint, guard);
    }
  }

  /** Takes a constraint back, and returns false if it cannot: it has no guard. */
  boolean remove(Constraint constraint) {
    Integer guard = guards.remove(constraint);
    if (guard != null) {
      solver.addClause(-guard);
    }
    return guard != null;
  }

  /** Returns whether helpers have taken so many numbers that a new solver is due. */
  boolean isWorn() {
    return lastNumber - mapped > Formula.MAX_VARIABLE / 4;
  }

  Answer solve(int[] assumptions, Timeout timeout) {
    if (firstClauses != null) {
      solver.addFormula(firstClauses.build());
      firstClauses = null;
    }
    int[] cube = new int[guards.size() + assumptions.length];
    int size = 0;
    for (int guard : guards.values()) {
      cube[size++] = guard;
    }
    System.arraycopy(give(assumptions), 0, cube, size, assumptions.length);
    Result result =
        timeout.run(limits -> solver.solve(limits, cube), one -> one instanceof Result.Unknown);
    if (result instanceof Result.Satisfiable found) {
      return new Answer.Found(
          literal ->
              known.get(Math.abs(inside(literal)))
                  ? found.model().satisfies(inside(literal))
                  : literal < 0);
    }
    return result instanceof Result.Unsatisfiable refuted
        ? new Answer.Refuted(blamed(assumptions, refuted.failed()))
        : new Answer.TimedOut();
  }

  void forgetLearned() {
    solver.shed();
  }

  Statistics statistics() {
    return solver.statistics();
  }

  private Cube blamed(int[] assumptions, Cube failed) {
    int[] sorted = failed.toArray();
    Arrays.sort(sorted);
    boolean[] taken = new boolean[sorted.length];
    int[] blamed = new int[sorted.length];
    int size = 0;
    for (int literal : assumptions) {
      int index = Arrays.binarySearch(sorted, inside(literal));
      if (index >= 0 && !taken[index]) {
        taken[index] = true;
        blamed[size++] = literal;
      }
    }
    return Cube.of(Arrays.copyOf(blamed, size));
  }

  /** Encodes it alone, over the variables 1 to n, and gives its clauses the solver's numbers. */
  private void addExpression(Constraint constraint, int guard) {
    int[] variables =
        IntStream.of(constraint.literals).map(Math::abs).sorted().distinct().toArray();
    Formula clauses;
    try (Problem alone = Problem.create()) {
      alone.require(Formula.builder().declareVariables(variables.length).build());
      alone.require(
          constraint.toExpr(
              l ->
                  Expr.literal(
                      Integer.signum(l) * (Arrays.binarySearch(variables, Math.abs(l)) + 1))));
      clauses = alone.formula();
    }
    int[] renamed = Arrays.copyOf(give(variables), clauses.variables());
    for (int helper = variables.length; helper < renamed.length; helper++) {
      renamed[helper] = ++lastNumber;
    }
    for (int clause = 0; clause < clauses.clauses(); clause++) {
      int[] literals = clauses.clause(clause);
      Arrays.setAll(
          literals, i -> Integer.signum(literals[i]) * renamed[Math.abs(literals[i]) - 1]);
      addClause(literals, guard);
    }
  }

  private void addClause(int[] literals, int guard) {
    int[] clause = literals;
    if (guard != 0) {
      clause = Arrays.copyOf(literals, literals.length + 1);
      clause[literals.length] = -guard;
    }
    if (firstClauses == null) {
      solver.addClause(clause);
    } else {
      firstClauses.add(clause);
    }
  }

  private int[] give(int[] literals) {
    int[] own = new int[literals.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = inside(literals[i]);
      known.set(Math.abs(own[i]));
    }
    return own;
  }

  private int inside(int literal) {
    return literal > 0 ? -numbers[literal] : numbers[-literal];
  }
}
