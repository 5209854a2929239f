package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.RandomOptions;

/** A solver whose every answer, and every proof step, is checked. */
final class Checked {
  final IncrementalSolver solver;
  final CheckedProof proof;
  private final Formula.Builder clauses = Formula.builder();

  Checked(Formula formula, Context context) {
    this(formula, context, new CheckedProof(formula));
  }

  Checked(Formula formula, Context context, CheckedProof proof) {
    this.proof = proof;
    solver = new StandardCdcl().create(context.withProof(proof));
    solver.addFormula(formula);
    clauses.addAll(formula);
  }

  /** Draws options, with intervals so short that every technique runs on a small formula. */
  static Context hurried(Random random) {
    Context context = RandomOptions.context(new StandardCdcl(), random);
    for (Option<Integer> interval :
        List.of(Options.PROBE_INTERVAL, Options.ELIMINATE_INTERVAL, Options.REDUCE_INTERVAL)) {
      context = context.with(interval, 1 + random.nextInt(20));
    }
    return context;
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
