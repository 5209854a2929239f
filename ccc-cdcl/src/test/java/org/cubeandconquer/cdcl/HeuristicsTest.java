package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.BranchingProvider;
import org.cubeandconquer.api.spi.Conflict;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.LearnedClause;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.PhaseProvider;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.ReductionProvider;
import org.cubeandconquer.api.spi.RestartHeuristic;
import org.cubeandconquer.api.spi.RestartProvider;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.branching.TunedBranching;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.phase.TunedPhase;
import org.cubeandconquer.cdcl.reduction.TunedReduction;
import org.cubeandconquer.cdcl.restart.LubyRestart;
import org.cubeandconquer.cdcl.restart.NeverRestart;
import org.cubeandconquer.cdcl.restart.TunedRestart;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class HeuristicsTest {
  private static final Formula HARD = Formulas.uniform(3, 150, 690, new Random(1));

  @Test
  void eachBuiltInChoiceSearchesInItsOwnWay() {
    assertEquals(4, searches(BranchingProvider.class, BranchingHeuristic.class, p -> p::create));
    assertEquals(3, searches(PhaseProvider.class, PhaseHeuristic.class, p -> p::create));
    assertEquals(4, searches(RestartProvider.class, RestartHeuristic.class, p -> p::create));
    assertEquals(3, searches(ReductionProvider.class, ReductionHeuristic.class, p -> p::create));
  }

  @Test
  void theDefaultsAreTheTunedProviders() {
    Context named =
        Context.DEFAULT
            .withHeuristic(BranchingHeuristic.class, new TunedBranching()::create)
            .withHeuristic(PhaseHeuristic.class, new TunedPhase()::create)
            .withHeuristic(RestartHeuristic.class, new TunedRestart()::create)
            .withHeuristic(ReductionHeuristic.class, new TunedReduction()::create);
    assertEquals(counts(Context.DEFAULT), counts(named));
  }

  @Test
  void neverMeansNoRestartInEitherMode() {
    Statistics counts =
        counts(
            Context.DEFAULT
                .with(Options.MODE_INTERVAL, 50)
                .withHeuristic(RestartHeuristic.class, new NeverRestart()::create));
    assertTrue(counts.get("cdcl.mode-switches") > 2);
    assertEquals(0, counts.get("cdcl.restarts"));
  }

  @Test
  void lubyRestartsByThePublishedSequence() {
    LubyRestart provider = new LubyRestart();
    RestartHeuristic luby = provider.create(Context.DEFAULT);
    List<Integer> periods = new ArrayList<>();
    for (int conflicts = 1; periods.size() < 15; conflicts++) {
      if (luby.restartsAfter(null, null)) {
        periods.add(conflicts / 100);
        conflicts = 0;
      }
    }
    assertEquals(List.of(1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8), periods);
  }

  @Test
  void nonsenseChangesNoAnswerAndSpoilsNoProof() {
    Trials.run(
        150,
        random -> {
          double[] odd = {Double.NaN, Double.NEGATIVE_INFINITY, ReductionHeuristic.KEEP, -7, 0, 9};
          ReductionHeuristic reduction =
              new ReductionHeuristic() {
                @Override
                public double worth(LearnedClause clause, SearchView search) {
                  return odd[random.nextInt(odd.length)];
                }

                @Override
                public double share(SearchView search) {
                  return odd[random.nextInt(odd.length)];
                }
              };
          Context context =
              Checked.hurried(random)
                  .withHeuristic(BranchingHeuristic.class, c -> search -> random.nextInt(-9, 99))
                  .withHeuristic(PhaseHeuristic.class, c -> (v, search) -> random.nextBoolean())
                  .withHeuristic(RestartHeuristic.class, c -> (conflict, search) -> true)
                  .withHeuristic(ReductionHeuristic.class, c -> reduction);
          Formula formula = Formulas.small(random);
          Cube cube = Formulas.cube(random.nextInt(3), formula.variables(), random);
          assertEquals(
              BruteForce.satisfiable(formula, cube),
              new Checked(formula, context).solve(cube, Limits.NONE) instanceof Result.Satisfiable);
        });
  }

  @Test
  void tellsABranchingHeuristicOfEveryAssignmentItsEndAndEachRestart() {
    Trials.run(
        60,
        random -> {
          Mirror mirror = new Mirror();
          Context context =
              Checked.hurried(random).withHeuristic(BranchingHeuristic.class, c -> mirror);
          Formula formula = Formulas.medium(random);
          Checked checked = new Checked(formula, context);
          for (int call = 0; call < 5; call++) {
            Cube cube = Formulas.cube(random.nextInt(3), formula.variables(), random);
            checked.solve(cube, Limits.NONE.withConflicts(100));
          }
          assertEquals(checked.solver.statistics().get("cdcl.restarts"), mirror.restarts);
        });
  }

  /** Keeps the assignment from what it hears, and holds that against the view. */
  private static final class Mirror implements BranchingHeuristic {
    private final BitSet assigned = new BitSet();
    private long restarts;

    @Override
    public void restarted(SearchView search) {
      assertEquals(search.trailSize(), assigned.cardinality());
      restarts++;
    }

    @Override
    public int choose(SearchView search) {
      BitSet trail = new BitSet();
      IntStream.range(0, search.trailSize()).map(search::trail).forEach(trail::set);
      assertEquals(trail, assigned);
      return 0;
    }

    @Override
    public void assigned(int variable, SearchView search) {
      assertFalse(assigned.get(variable) || search.isFree(variable));
      assigned.set(variable);
    }

    @Override
    public void unassigned(int variable, SearchView search) {
      assertTrue(search.isFree(variable));
      assigned.clear(variable);
    }

    @Override
    public void conflict(Conflict conflict, SearchView search) {
      for (int i = 0; i < conflict.involvedSize(); i++) {
        assertTrue(assigned.get(conflict.involved(i)));
      }
      for (int i = 0; i < conflict.learnedSize(); i++) {
        assertTrue(assigned.get(conflict.learned(i)));
        search.forEachReason(conflict.learned(i), reason -> assertTrue(assigned.get(reason)));
      }
    }
  }

  /** Returns how many different numbers of conflicts the providers of a kind need. */
  private static <P, H> long searches(
      Class<P> providers, Class<H> kind, Function<P, Function<Context, H>> factory) {
    return ServiceLoader.load(providers).stream()
        .map(provider -> Context.DEFAULT.withHeuristic(kind, factory.apply(provider.get())))
        .map(context -> counts(context).get(Statistics.CONFLICTS))
        .distinct()
        .count();
  }

  private static Statistics counts(Context context) {
    IncrementalSolver solver = new StandardCdcl().create(context);
    solver.addFormula(HARD);
    assertInstanceOf(Result.Unsatisfiable.class, solver.solve());
    return solver.statistics();
  }
}
