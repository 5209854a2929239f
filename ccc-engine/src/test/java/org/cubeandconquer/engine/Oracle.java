package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.testkit.BruteForce;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Answers from outside the project: brute force for small formulas, and Sat4j for the rest. */
final class Oracle {
  private Oracle() {}

  static boolean satisfiable(Formula formula) {
    return satisfiable(formula, Cube.EMPTY);
  }

  static boolean satisfiable(Formula formula, Cube cube) {
    if (formula.variables() <= 14) {
      return BruteForce.satisfiable(formula, cube);
    }
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(formula.variables());
    try {
      for (int clause = 0; clause < formula.clauses(); clause++) {
        solver.addClause(new VecInt(formula.clause(clause)));
      }
      for (int literal : cube.toArray()) {
        solver.addClause(new VecInt(new int[] {literal}));
      }
      return solver.isSatisfiable();
    } catch (ContradictionException e) {
      return false;
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  static void assertAnswer(Formula formula, Result result) {
    if (result instanceof Result.Satisfiable satisfiable) {
      assertEquals(OptionalInt.empty(), formula.firstFalsified(satisfiable.model()));
      assertEquals(formula.variables(), satisfiable.model().variables());
    } else {
      assertInstanceOf(Result.Unsatisfiable.class, result);
      assertFalse(satisfiable(formula), "refuted a formula that has a model");
    }
  }

  /** Solves with a proof, and checks the answer and the proof. */
  static Outcome solveChecked(CccBuilder builder, Formula formula) throws IOException {
    LazyProof proof = new LazyProof(formula);
    Outcome outcome =
        builder
            .use(Kind.PROOF_FORMAT, proof)
            .build()
            .solve(formula, Limits.NONE, OutputStream.nullOutputStream());
    assertAnswer(formula, outcome.result());
    assertEquals(outcome.result() instanceof Result.Unsatisfiable, proof.checked.refuted());
    return outcome;
  }

  /** Asserts that every assignment satisfies exactly one cube, given that they form a tree. */
  static void assertPartition(List<Cube> cubes) {
    Deque<int[]> stack = new ArrayDeque<>();
    for (Cube cube : cubes) {
      int[] top = cube.toArray();
      while (!stack.isEmpty() && areSiblings(stack.peek(), top)) {
        stack.pop();
        top = Arrays.copyOf(top, top.length - 1);
      }
      stack.push(top);
    }
    assertEquals(1, stack.size(), "no tree: " + cubes);
    assertEquals(0, stack.pop().length, "a gap in " + cubes);
  }

  private static boolean areSiblings(int[] a, int[] b) {
    int last = a.length - 1;
    return a.length == b.length && Arrays.mismatch(a, b) == last && a[last] == -b[last];
  }
}
