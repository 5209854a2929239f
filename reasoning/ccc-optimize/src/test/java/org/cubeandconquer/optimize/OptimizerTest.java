package org.cubeandconquer.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.logic.Expr;
import org.cubeandconquer.logic.Problem;
import org.cubeandconquer.logic.Sum;
import org.junit.jupiter.api.Test;

class OptimizerTest {
  private final Problem problem = Problem.create();
  private final Expr a = Expr.variable("a");
  private final Expr b = Expr.variable("b");

  /** Requires a cover of random triples, and returns its cost. */
  private Sum cover(int sets, int triples) {
    Random random = new Random(1);
    for (int i = 0; i < triples; i++) {
      problem.require(Expr.anyOf(random.ints(3, 0, sets).mapToObj(Expr::variable).toList()));
    }
    Sum.Builder cost = Sum.builder();
    IntStream.range(0, sets).forEach(set -> cost.add(random.nextInt(1, 9), Expr.variable(set)));
    return cost.build();
  }

  /** A solver that takes no notice of its clauses. */
  private static IncrementalSolver saying(Result result) {
    return new IncrementalSolver() {
      @Override
      public void addClause(int... literals) {}

      @Override
      public Result solve(Cube assumptions, Limits limits) {
        return result;
      }

      @Override
      public long work() {
        return 0;
      }
    };
  }

  @Test
  void aLimitLeavesTheBestModelWithItsBoundAndOneThreadRepeatsExactly() {
    Sum cost = cover(150, 1500);
    Limits limits = Limits.NONE.withWork(40_000_000);
    Best best = Optimizer.of(problem).minimize(List.of(cost), List.of(), limits);
    assertEquals(Optional.of(Result.Reason.WORK_LIMIT), best.stoppedBy());
    assertFalse(best.isOptimal());
    assertEquals(best.cost(), best.solution().valueOf(cost));
    assertTrue(0 < best.lowerBound() && best.lowerBound() < best.cost(), best.toString());
    assertTrue(best.statistics().get("optimize.flips") > 0);
    assertEquals(
        best.statistics(),
        Optimizer.of(problem).minimize(List.of(cost), List.of(), limits).statistics());
  }

  @Test
  void conflictsAreLimitedToo() {
    Best best =
        Optimizer.of(problem)
            .minimize(List.of(cover(150, 1500)), List.of(), Limits.NONE.withConflicts(20));
    assertEquals(Optional.of(Result.Reason.CONFLICT_LIMIT), best.stoppedBy());
    assertEquals(20, best.statistics().get(Statistics.CONFLICTS));
  }

  @Test
  void anInterruptEndsAllThreads() {
    List<Thread> threads = new ArrayList<>();
    Optimizer optimizer =
        Optimizer.builder(problem)
            .threads(3)
            .threadFactory(
                task -> {
                  threads.add(new Thread(task));
                  if (threads.size() == 2) {
                    Thread.currentThread().interrupt();
                  }
                  return threads.get(threads.size() - 1);
                })
            .build();
    Best best = optimizer.minimize(cover(150, 1500));
    assertTrue(Thread.interrupted());
    assertEquals(Optional.of(Result.Reason.CANCELLED), best.stoppedBy());
    assertEquals(List.of(false, false), threads.stream().map(Thread::isAlive).toList());
  }

  @Test
  void whatAListenerThrowsReachesTheCallerAndTheOptimiserStaysUsable() {
    RuntimeException thrown = new IllegalStateException();
    AtomicBoolean first = new AtomicBoolean(true);
    Optimizer optimizer =
        Optimizer.builder(problem)
            .listener(
                best -> {
                  if (first.getAndSet(false)) {
                    throw thrown;
                  }
                })
            .build();
    Sum cost = cover(20, 40);
    assertSame(thrown, assertThrows(RuntimeException.class, () -> optimizer.minimize(cost)));
    assertEquals(Optimizer.of(problem).minimize(cost).cost(), optimizer.minimize(cost).cost());
  }

  @Test
  void aLaterCallUsesWhatAnEarlierOneLearned() {
    Sum cost = cover(60, 70);
    Optimizer optimizer = Optimizer.of(problem);
    Best first = optimizer.minimize(cost);
    assertEquals(0, optimizer.minimize(cost).statistics().get("optimize.work"));

    problem.require(Expr.variable(first.solution().trueNames(Integer.class).get(0)).not());
    Best later = optimizer.minimize(cost);
    Best fresh = Optimizer.of(problem).minimize(cost);
    assertEquals(fresh.cost(), later.cost());
    assertTrue(later.statistics().get("optimize.cores") < fresh.statistics().get("optimize.cores"));
  }

  @Test
  void aProblemMayOutgrowTheRoomBelowTheHelpers() {
    Sum cost = cover(20, 40);
    Optimizer optimizer = Optimizer.of(problem);
    long before = optimizer.minimize(cost).cost();
    List<Expr> more = IntStream.range(20, 2000).mapToObj(Expr::variable).toList();
    problem.require(Expr.allOf(more));
    Sum both = Sum.builder().add(1, cost).add(1, Sum.count(more)).build();
    assertEquals(before + more.size(), optimizer.minimize(both).cost());
  }

  @Test
  void thousandsOfPlainChoicesNeedNoCallEach() {
    Sum.Builder cost = Sum.builder();
    for (int i = 0; i < 9000; i += 3) {
      List<Expr> choices = IntStream.range(i, i + 3).mapToObj(Expr::variable).toList();
      problem.require(Expr.anyOf(choices));
      cost.add(5, choices.get(0)).add(2, choices.get(1)).add(7, choices.get(2));
    }
    Best best = Optimizer.of(problem).minimize(cost.build());
    assertEquals(2 * 3000, best.cost());
    assertEquals(0, best.statistics().get("optimize.cores"));
  }

  @Test
  void costsReachBothEndsOfALong() {
    problem.require(a);
    Sum dear = Sum.builder().add(Long.MAX_VALUE, a).build();
    assertEquals(Long.MAX_VALUE, Optimizer.of(problem).minimize(dear).cost());
    assertEquals(-Long.MAX_VALUE, Optimizer.of(problem).minimize(dear.negate()).cost());
  }

  @Test
  void aHardCallGoesToTheEngine() {
    for (int pigeon = 0; pigeon <= 14; pigeon++) {
      int first = 14 * pigeon;
      problem.require(
          Expr.anyOf(IntStream.range(first, first + 14).mapToObj(Expr::variable).toList()));
    }
    for (int i = 0; i < 15 * 14; i++) {
      for (int j = i + 14; j < 15 * 14; j += 14) {
        problem.require(Expr.variable(i).and(Expr.variable(j)).not());
      }
    }
    Optimizer optimizer =
        Optimizer.builder(problem)
            .engine(() -> saying(new Result.Unsatisfiable(Cube.EMPTY)))
            .build();
    Best best = optimizer.minimize(Sum.builder().build());
    assertTrue(best.isUnsatisfiable());
    assertEquals(1, best.statistics().get("optimize.engine-calls"));
    assertThrows(IllegalStateException.class, best::solution);
  }

  @Test
  void aWrongModelIsNoAnswer() {
    problem.require(Expr.anyOf(a, b));
    Optimizer optimizer =
        Optimizer.builder(problem)
            .solvers(() -> saying(new Result.Satisfiable(Model.of(-1, -2))))
            .build();
    assertThrows(SolverException.class, () -> optimizer.minimize(Sum.count(List.of(a))));
  }

  @Test
  void theVerifierFindsOutAWrongRefutation() {
    problem.require(Expr.anyOf(a, b));
    Optimizer optimizer =
        Optimizer.builder(problem)
            .solvers(() -> saying(new Result.Unsatisfiable(Cube.EMPTY)))
            .verifier(IncrementalSolver::create)
            .build();
    assertThrows(SolverException.class, () -> optimizer.minimize(Sum.count(List.of(a))));
  }

  @Test
  void anOptimumThatWasNotVerifiedIsNotCalledOne() {
    Result.Reason reason = Result.Reason.MEMORY_LIMIT;
    Optimizer optimizer =
        Optimizer.builder(problem).verifier(() -> saying(new Result.Unknown(reason))).build();
    Best best = optimizer.minimize(cover(20, 40));
    assertTrue(best.hasSolution() && !best.isOptimal());
    assertEquals(Optional.of(reason), best.stoppedBy());
  }

  @Test
  void aCallNeedsAnObjective() {
    assertThrows(IllegalArgumentException.class, () -> Optimizer.of(problem).minimize());
  }
}
