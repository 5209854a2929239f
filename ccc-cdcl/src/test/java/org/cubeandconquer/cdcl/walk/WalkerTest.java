package org.cubeandconquer.cdcl.walk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalkerTest {
  private static Walker walk(Formula formula, boolean weighted, long work, Random seeds) {
    WalkClauses clauses = new WalkClauses(formula.variables());
    formula.forEach(clauses);
    SplittableRandom random = new SplittableRandom(seeds.nextLong());
    Walker walker =
        weighted
            ? new WeightTransfer(clauses, variable -> false, random)
            : new ProbSat(clauses, ProbSat.forLongWalks(clauses), variable -> false, random);
    walker.walk(work);
    return walker;
  }

  private static long falseClauses(Formula formula, Walker walker) {
    return IntStream.range(0, formula.clauses())
        .mapToObj(formula::clause)
        .filter(
            clause -> Arrays.stream(clause).noneMatch(lit -> walker.best(Math.abs(lit)) == lit > 0))
        .count();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsAModelBelowTheThreshold(boolean weighted) {
    Trials.run(
        10,
        random -> {
          Formula formula = Formulas.uniform(3, 500, 1800, random);
          assertEquals(0, falseClauses(formula, walk(formula, weighted, 100_000_000, random)));
        });
  }

  /** All of many false clauses share a literal, whose flip would break more than it mends. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void overrunsItsWorkByOnePassAtMost(boolean weighted) {
    Formula.Builder builder = Formula.builder();
    for (int variable = 2; variable < 5000; variable++) {
      builder.add(1, variable).add(-1).add(-variable);
    }
    Formula formula = builder.build();
    Walker walker = walk(formula, weighted, 0, new Random(1));
    for (int turn = 0; turn < 10; turn++) {
      assertTrue(walker.walk(1) < 4L * formula.literals());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsTheAssignmentOfItsRecord(boolean weighted) {
    Trials.run(
        50,
        random -> {
          Formula formula = Formulas.uniform(3, 60, 400, random);
          Walker walker = walk(formula, weighted, random.nextInt(100_000), random);
          assertEquals(falseClauses(formula, walker), walker.fewestFalse());
        });
  }
}
