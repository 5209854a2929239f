package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.ServiceLoader;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.BranchingProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.PhaseProvider;
import org.cubeandconquer.api.spi.Provider;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.ReductionProvider;
import org.cubeandconquer.api.spi.RestartHeuristic;
import org.cubeandconquer.api.spi.RestartProvider;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.RandomOptions;

/** A solver whose every answer, and every proof step, is checked. */
final class Checked {
  final IncrementalSolver solver;
  final CheckedProof proof;
  private final Formula.Builder clauses = Formula.builder();

  Checked(Formula formula, Context context) {
    this(formula, context, new DefiningProof(formula));
  }

  Checked(Formula formula, Context context, DefiningProof log) {
    proof = log.proof();
    solver = new StandardCdcl().create(context.withProof(log));
    solver.addFormula(formula);
    clauses.addAll(formula);
  }

  /**
   * Draws options and heuristics, with intervals so short that every technique runs on a small
   * formula.
   */
  static Context hurried(Random random) {
    Context context =
        RandomOptions.context(new StandardCdcl(), random).with(Options.FACTOR_GAIN, 1);
    for (Option<Integer> interval :
        List.of(Options.PROBE_INTERVAL, Options.ELIMINATE_INTERVAL, Options.REDUCE_INTERVAL)) {
      context = context.with(interval, 1 + random.nextInt(20));
    }
    context =
        context.withHeuristic(
            BranchingHeuristic.class, drawn(BranchingProvider.class, random)::create);
    context =
        context.withHeuristic(PhaseHeuristic.class, drawn(PhaseProvider.class, random)::create);
    context =
        context.withHeuristic(RestartHeuristic.class, drawn(RestartProvider.class, random)::create);
    context =
        context.withHeuristic(
            ReductionHeuristic.class, drawn(ReductionProvider.class, random)::create);
    return context;
  }

  /** Returns the tuned provider half of the time, and otherwise any. */
  private static <P extends Provider> P drawn(Class<P> kind, Random random) {
    List<P> all = ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get).toList();
    return all.get(random.nextBoolean() ? 0 : random.nextInt(all.size()));
  }

  Formula formula() {
    return clauses.build();
  }

  void add(int... clause) {
    clauses.add(clause);
    proof.assume(clause, clause.length);
    solver.addClause(clause);
  }

  Result solve(Cube cube, Limits limits) {
    Result result = solver.solve(cube, limits);
    if (result instanceof Result.Satisfiable found) {
      assertEquals(OptionalInt.empty(), formula().firstFalsified(found.model()));
      assertTrue(found.model().satisfies(cube));
    } else if (result instanceof Result.Unsatisfiable refuted) {
      assertTrue(Arrays.stream(refuted.failed().toArray()).allMatch(cube::contains));
      assertTrue(proof.implies(refuted.failed().negation()));
    }
    return result;
  }
}
