package org.cubeandconquer.logic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.junit.jupiter.api.Test;

class ExprTest {
  private final Expr a = Expr.variable("a");
  private final Expr b = Expr.variable("b");
  private final Expr c = Expr.variable("c");
  private final Problem problem = Problem.create();

  private record Shift(String person, int day) {}

  private Expr nest(int depth) {
    Expr nest = a;
    for (int i = 0; i < depth; i++) {
      nest = i % 2 == 0 ? b.and(nest) : c.or(nest);
    }
    return nest;
  }

  @Test
  void aNestAMillionDeepNeedsNoStack() {
    Expr nest = nest(1_000_000);
    assertEquals(nest(1_000_000), nest);
    assertTrue(nest.toString().endsWith("..."));
    problem.require(Expr.allOf(a.or(b), c.or(b)));
    problem.require(nest);
    assertEquals(1_500_000, problem.formula().clauses(), 5);
    assertTrue(problem.solution(Model.of(1, 2, -3)).isTrue(nest));
    assertFalse(problem.solution(Model.of(-1, 2, -3)).isTrue(nest));
  }

  @Test
  void aPartThatIsSharedCostsOnce() {
    Expr one = a;
    Expr other = a;
    for (int i = 0; i < 200; i++) {
      one = Expr.ifThenElse(b, one.and(c), one.not());
      other = Expr.ifThenElse(b, other.and(c), other.not());
    }
    assertEquals(one, other);
    problem.require(one);
    assertTrue(assertInstanceOf(Answer.Satisfiable.class, problem.solve()).solution().isTrue(one));
  }

  @Test
  void equalSubformulasAreEncodedOnce() {
    problem.require(
        a.implies(Sum.builder().add(2, b).add(1, c).add(1, a.xor(b)).build().atMost(2)));
    Formula before = problem.formula();
    problem.require(
        c.implies(Sum.builder().add(1, b.xor(a)).add(2, b).add(1, c).build().atMost(2)));
    assertEquals(before.variables(), problem.formula().variables());
    assertEquals(before.clauses() + 1, problem.formula().clauses());
  }

  @Test
  void theSizeOfAnEncodingFollowsTheBitsOfItsWeights() {
    Random random = new Random(1);
    for (int terms : List.of(30, 3000)) {
      Sum.Builder sum = Sum.builder();
      IntStream.rangeClosed(1, terms)
          .forEach(i -> sum.add(random.nextLong(1L << 50), Expr.literal(i)));
      Problem large = Problem.create();
      large.require(sum.build().atMost((long) terms << 48));
      assertTrue(large.formula().clauses() < 20 * 50 * terms, large.formula().toString());
    }
  }

  @Test
  void aSumThatCouldOverflowIsRefused() {
    Sum.Builder builder = Sum.builder().add(Long.MAX_VALUE - 1, a).add(-1, b);
    Sum full = builder.build();
    assertThrows(ArithmeticException.class, () -> builder.add(-1, c));
    assertThrows(ArithmeticException.class, () -> builder.add(1));
    assertEquals(full, builder.build());
    assertThrows(ArithmeticException.class, () -> Sum.builder().add(Long.MIN_VALUE, a));
    assertThrows(ArithmeticException.class, () -> Sum.builder().add(-2, full));
    problem.require(full.negate().exactly(2 - Long.MAX_VALUE));
    assertEquals(List.of(a, b), problem.backbone().literals());
  }

  @Test
  void aNumberThatANameHasTakenIsRefusedAndNothingIsRequired() {
    problem.require(a.or(b));
    assertThrows(
        IllegalArgumentException.class, () -> problem.require(a.not().and(Expr.literal(2))));
    assertThrows(
        IllegalArgumentException.class,
        () -> problem.require(Formula.of(new int[0], new int[] {1})));
    assertEquals(3, problem.solutions().count());
  }

  @Test
  void aSolverOfTheCallersKnowsNoNames() {
    assertThrows(IllegalArgumentException.class, () -> a.addTo(IncrementalSolver.create()));
  }

  @Test
  void helpersKeepClearOfVariablesThatTheSolverHasNotSeen() {
    IncrementalSolver solver = IncrementalSolver.create();
    Expr.exactly(2, IntStream.rangeClosed(1, 6).mapToObj(Expr::literal).toList()).addTo(solver);
    assertEquals(15, solver.models(1, 2, 3, 4, 5, 6).stream().count());
  }

  @Test
  void namesComeBackByTypeAndASolutionOutlivesChanges() {
    problem.require(Expr.allOf(Expr.variable(new Shift("Ann", 2)), a, b.not()));
    Solution solution = assertInstanceOf(Answer.Satisfiable.class, problem.solve()).solution();
    problem.require(c);
    assertEquals(List.of(new Shift("Ann", 2)), solution.trueNames(Shift.class));
    assertEquals("[Shift[person=Ann, day=2], a]", solution.toString());
    assertEquals(7, solution.valueOf(Sum.builder().add(3, a).addUnless(4, b).add(5, c).build()));
  }

  @Test
  void dimacsHasTheNamesInComments() throws IOException {
    problem.require(a.implies(Expr.variable("two\nlines").or(b)));
    StringBuilder text = new StringBuilder();
    problem.writeDimacs(text);
    assertEquals("c 1 a\nc 2 two lines\nc 3 b\np cnf 3 1\n-1 2 3 0\n", text.toString());
  }

  @Test
  void aLimitIsAnAnswerAndAPopNeedsAPush() {
    problem.require(a.or(b));
    assertEquals(
        new Answer.Unknown(Result.Reason.CANCELLED),
        problem.solve(List.of(), Limits.NONE.withCancellation(() -> true)));
    assertThrows(IllegalStateException.class, problem::pop);
  }

  @Test
  void expressionsAreValuesThatPeopleCanRead() {
    Sum sum = Sum.builder().add(3, a).add(-2, b.xor(Expr.literal(-4))).add(1).build();
    assertEquals("3 a - 2 (b ^ !x4) + 1", sum.toString());
    assertEquals("(!c | (3 a - 2 (b ^ !x4) <= 1))", c.implies(sum.atMost(2)).toString());
    assertEquals("(a ? true : false)", Expr.ifThenElse(a, Expr.TRUE, Expr.FALSE).toString());
    assertEquals(a, Expr.variable("a").not().not());
    assertNotEquals(a.and(Expr.variable("Aa")), a.and(Expr.variable("BB")));
  }
}
