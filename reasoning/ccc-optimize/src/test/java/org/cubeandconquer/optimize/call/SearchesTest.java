package org.cubeandconquer.optimize.call;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.logic.encode.Constraints;
import org.cubeandconquer.logic.graph.Facades;
import org.cubeandconquer.optimize.RandomProblems;
import org.cubeandconquer.optimize.RandomProblems.Cost;
import org.cubeandconquer.optimize.RandomProblems.Rule;
import org.cubeandconquer.optimize.above.CubeSearch;
import org.cubeandconquer.optimize.above.LinearSearch;
import org.cubeandconquer.optimize.above.LocalSearch;
import org.cubeandconquer.optimize.above.RepairSearch;
import org.cubeandconquer.optimize.cores.CoreSearch;
import org.cubeandconquer.optimize.cores.Derivation;
import org.cubeandconquer.optimize.cores.KnownCores;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.rows.RowReader;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Meter;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.shared.Search;
import org.cubeandconquer.optimize.tree.BranchAndBound;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** Cores end a small problem before any other search has a turn, so here each runs alone. */
class SearchesTest {
  private static final class Sample {
    final Random random;
    final Constraints constraints;
    final Optional<Long> optimum;
    final Bounds bounds;
    final Derivation derivation;

    Sample(Random random) {
      this.random = random;
      RandomProblems draws = new RandomProblems(random, random.nextInt(3, 13));
      List<Rule> rules = draws.rules();
      Cost cost = draws.objective();
      optimum = draws.optimum(rules, List.of(cost)).map(costs -> costs.get(0));
      constraints = Facades.inside(draws.problem(rules));
      Question question =
          new Question(List.of(Facades.inside(cost.sum())), List.of(), constraints.encoder);
      Ledger ledger = new Ledger(question, constraints::holdIn, standing -> {});
      bounds =
          new Bounds(question.objectives.get(0), null, ledger.judgeOf(0), new Meter(Limits.NONE));
      derivation = new Derivation(bounds.objective);
    }

    Oracle oracle() {
      return Solvers.single(
          IncrementalSolver.create(), constraints.encoder.clauses.formula(), new int[0]);
    }

    Optional<Program> program() {
      var clauses = constraints.encoder.clauses;
      return RowReader.read(clauses.formula(), clauses, List.of())
          .flatMap(rows -> Program.of(rows, new int[0], bounds.objective));
    }

    /** Finds any model, and lets the cores take some steps. Returns whether anything is left. */
    boolean begin(int turns) {
      bounds.take(oracle().solve(bounds.meter));
      CoreSearch cores =
          new CoreSearch(bounds, oracle(), derivation, new KnownCores(), random.nextBoolean());
      cores.open(random.nextBoolean() ? program().orElse(null) : null);
      for (int turn = 0; turn < turns; turn++) {
        cores.run(200);
      }
      return !bounds.isClosed();
    }

    Optional<Long> best() {
      return bounds.hasModel() ? Optional.of(bounds.wanted() + 1) : Optional.empty();
    }

    void prove(Search search) {
      while (!bounds.isClosed()) {
        search.run(random.nextInt(1, 100_000));
      }
      assertEquals(optimum, best());
    }
  }

  @Test
  void branchAndBoundProvesTheOptimum() {
    Trials.run(
        600,
        random -> {
          Sample sample = new Sample(random);
          sample.program().ifPresent(p -> sample.prove(new BranchAndBound(sample.bounds, p, true)));
        });
  }

  @Test
  void branchAndBoundThatMayNotProveRaisesNoBound() {
    Trials.run(
        50,
        random -> {
          Sample sample = new Sample(random);
          long lower = sample.bounds.lower();
          sample
              .program()
              .ifPresent(p -> new BranchAndBound(sample.bounds, p, false).run(1L << 40));
          assertEquals(lower, sample.bounds.lower());
          assertFalse(sample.bounds.isClosed() && !sample.best().equals(Optional.of(lower)));
        });
  }

  @Test
  void linearSearchProvesTheOptimumAfterAnyCores() {
    Trials.run(
        300,
        random -> {
          Sample sample = new Sample(random);
          if (sample.begin(random.nextInt(4))) {
            sample.prove(new LinearSearch(sample.bounds, sample.oracle(), sample.derivation));
          }
        });
  }

  @Test
  void theEngineProvesTheOptimumAfterAnyCores() {
    Trials.run(
        150,
        random -> {
          Sample sample = new Sample(random);
          if (sample.begin(random.nextInt(4))) {
            sample.prove(
                new CubeSearch(
                    sample.bounds, sample::oracle, sample.derivation, () -> 1L << 40, 1, 0));
          }
        });
  }

  @Test
  void localSearchMostlyFindsTheOptimum() {
    assertMostlyOptimal(
        sample ->
            sample.program().map(p -> new LocalSearch(sample.bounds, p, new SplittableRandom(1))));
  }

  @Test
  void repairsMostlyFindTheOptimum() {
    assertMostlyOptimal(
        sample ->
            Optional.of(new RepairSearch(sample.bounds, sample.oracle(), new SplittableRandom(1))));
  }

  private static void assertMostlyOptimal(Function<Sample, Optional<? extends Search>> searches) {
    AtomicInteger tried = new AtomicInteger();
    AtomicInteger missed = new AtomicInteger();
    Trials.run(
        150,
        random -> {
          Sample sample = new Sample(random);
          if (sample.begin(0) && !sample.best().equals(sample.optimum)) {
            searches.apply(sample).ifPresent(search -> search.run(100_000));
            tried.incrementAndGet();
            missed.addAndGet(sample.best().equals(sample.optimum) ? 0 : 1);
          }
        });
    assertTrue(missed.get() <= 1 + tried.get() / 3, missed + " of " + tried);
  }
}
