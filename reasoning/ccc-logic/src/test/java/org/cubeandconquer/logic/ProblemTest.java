package org.cubeandconquer.logic;

import static org.cubeandconquer.logic.RandomExpr.VARIABLES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Holds random series of calls against truth tables. */
class ProblemTest {
  private static final String NO_LABEL = "";

  /** Half of the variables have numbers, and half have names. */
  private static Expr variable(int index) {
    return index < 3 ? Expr.literal(index + 1) : Expr.variable("v" + index);
  }

  private static int rowOf(Solution solution, IntFunction<Expr> variables) {
    return IntStream.range(0, VARIABLES)
        .map(i -> solution.isTrue(variables.apply(i)) ? 1 << i : 0)
        .sum();
  }

  @Test
  void everyAnswerAgreesWithTheTruthTables() {
    Trials.run(300, random -> new Series(random).run());
  }

  @Test
  void anExpressionGoesIntoTheScopeOfACallersSolver() {
    Trials.run(
        200,
        random -> {
          List<RandomExpr> pool = RandomExpr.pool(random, i -> Expr.literal(i + 1), 25);
          IncrementalSolver solver = IncrementalSolver.create();
          solver.addFormula(Formula.builder().declareVariables(VARIABLES).build());
          for (int round = 0; round < 3; round++) {
            RandomExpr a = RandomExpr.pick(random, pool);
            RandomExpr b = RandomExpr.pick(random, pool);
            solver.push();
            a.expr().addTo(solver);
            b.expr().addTo(solver);
            long rows =
                solver.models(1, 2, 3, 4, 5, 6).stream()
                    .mapToLong(model -> 1L << rowOf(Solution.of(model), i -> Expr.literal(i + 1)))
                    .sum();
            assertEquals(a.table() & b.table(), rows);
            solver.pop();
          }
        });
  }

  private static final class Series {
    private final Random random;
    private final List<RandomExpr> pool;
    private final Problem problem = Problem.create();
    private final Deque<Map<String, Long>> outerScopes = new ArrayDeque<>();

    /** The rows that each label allows. */
    private Map<String, Long> tables = new HashMap<>(Map.of(NO_LABEL, -1L));

    Series(Random random) {
      this.random = random;
      pool = RandomExpr.pool(random, ProblemTest::variable, 30);
      problem.require(Formula.builder().declareVariables(3).build());
      IntStream.range(3, VARIABLES).forEach(i -> problem.require(variable(i).implies(variable(i))));
    }

    void run() {
      for (int step = 0; step < 15; step++) {
        change();
        List<RandomExpr> assumed =
            Stream.generate(() -> RandomExpr.pick(random, pool)).limit(random.nextInt(4)).toList();
        ask(assumed, assumed.stream().map(RandomExpr::expr).toArray(Expr[]::new));
      }
    }

    private void change() {
      RandomExpr next = RandomExpr.pick(random, pool);
      int choice = random.nextInt(9);
      if (choice < 2) {
        problem.push();
        outerScopes.push(new HashMap<>(tables));
      } else if (choice < 4 && !outerScopes.isEmpty()) {
        problem.pop();
        tables = outerScopes.pop();
      } else if (choice == 4) {
        problem.require(Formula.of(new int[] {1, -3}));
        restrict(NO_LABEL, pool.get(0).table() | ~pool.get(2).table());
      } else if (choice < 7 && Long.bitCount(next.table()) > 24) {
        problem.require(next.expr());
        restrict(NO_LABEL, next.table());
      } else {
        String label = "rule " + random.nextInt(5);
        problem.require(label, next.expr());
        restrict(label, next.table());
      }
    }

    private void restrict(String label, long table) {
      tables.merge(label, table, (a, b) -> a & b);
    }

    private void ask(List<RandomExpr> assumed, Expr[] assumptions) {
      long required = tables.values().stream().reduce(-1L, (a, b) -> a & b);
      long rows = assumed.stream().map(RandomExpr::table).reduce(required, (a, b) -> a & b);
      switch (random.nextInt(5)) {
        case 0 -> check(problem.solve(assumptions), rows, assumed, false);
        case 1 -> check(problem.explain(assumptions), rows, assumed, true);
        case 2 -> {
          Consequences found = problem.backbone(List.of(assumptions), Limits.NONE);
          check(found.answer(), rows, assumed, false);
          assertEquals(backboneOf(rows), Set.copyOf(found.literals()));
        }
        case 3 ->
            assertEquals(
                IntStream.range(0, Long.SIZE)
                    .filter(row -> (rows >> row & 1) != 0)
                    .boxed()
                    .toList(),
                problem
                    .solutions(assumptions)
                    .map(s -> rowOf(s, ProblemTest::variable))
                    .sorted()
                    .toList());
        default -> {
          IncrementalSolver other = IncrementalSolver.create();
          other.addFormula(problem.formula());
          if (other.solve() instanceof Result.Satisfiable found) {
            check(problem.solution(found.model()), required);
          } else {
            assertEquals(0, required);
          }
        }
      }
    }

    private Set<Expr> backboneOf(long rows) {
      Set<Expr> literals = new HashSet<>();
      for (RandomExpr variable : pool.subList(0, rows == 0 ? 0 : VARIABLES)) {
        if ((rows & variable.table()) == rows) {
          literals.add(variable.expr());
        } else if ((rows & variable.table()) == 0) {
          literals.add(variable.expr().not());
        }
      }
      return literals;
    }

    private void check(Solution solution, long rows) {
      int row = rowOf(solution, ProblemTest::variable);
      assertTrue((rows >> row & 1) != 0);
      pool.forEach(part -> assertEquals(part.holdsIn(row), solution.isTrue(part.expr())));
    }

    private void check(Answer answer, long rows, List<RandomExpr> assumed, boolean minimal) {
      if (rows != 0) {
        check(assertInstanceOf(Answer.Satisfiable.class, answer).solution(), rows);
        return;
      }
      Answer.Unsatisfiable conflict = assertInstanceOf(Answer.Unsatisfiable.class, answer);
      List<Long> blamed = new ArrayList<>(conflict.labels().stream().map(tables::get).toList());
      for (Expr failed : conflict.failed()) {
        blamed.add(
            assumed.stream().filter(a -> a.expr().equals(failed)).findAny().orElseThrow().table());
      }
      assertEquals(0, rowsWithout(blamed, -1));
      for (int i = 0; minimal && i < blamed.size(); i++) {
        assertNotEquals(0, rowsWithout(blamed, i));
      }
    }

    private long rowsWithout(List<Long> blamed, int skipped) {
      return IntStream.range(0, blamed.size())
          .filter(i -> i != skipped)
          .mapToLong(blamed::get)
          .reduce(tables.get(NO_LABEL), (a, b) -> a & b);
    }
  }
}
