package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** The contract of a {@link LookaheadProvider}: right findings at any node, limits and proofs. */
public abstract class LookaheadContract extends ProviderContract<LookaheadProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected LookaheadContract(LookaheadProvider... providers) {
    super(LookaheadProvider.class, List.of(providers));
  }

  @Test
  void searchesTheTreeBelowAnyPath() {
    trials(
        200,
        (provider, context, random) -> {
          Formula formula = Oracle.formula(random);
          CheckedProof proof = new CheckedProof(formula);
          Context proving = proving(provider, context, proof);
          IntPredicate splittable = random.nextInt(4) == 0 ? v -> v % 3 == 0 : v -> true;
          Limits limits = random.nextBoolean() ? Limits.NONE : Limits.NONE.withWork(200);
          try (LookaheadSolver solver =
              provider.create(formula, Probe::weightedNewClauses, splittable, proving)) {
            Walk walk =
                new Walk(solver, formula, splittable, limits, proving.proof().enabled(), proof);
            for (int round = 0; round < 3; round++) {
              Cube path = Oracle.cube(3, formula, random);
              solver.backtrack(0);
              Arrays.stream(path.toArray()).forEach(solver::descend);
              walk.search(path, 5);
            }
          }
        });
  }

  @Test
  void stopsWhenCancelled() {
    trials(
        2,
        (provider, context, random) -> {
          Formula formula = Formulas.uniform(3, 2000, 8500, random);
          try (LookaheadSolver solver =
              provider.create(formula, Probe::assignedVariables, variable -> true, context)) {
            Finding finding = solver.examine(Limits.NONE.withCancellation(() -> true));
            assertEquals(new Finding.Stopped(Result.Reason.CANCELLED), finding, "when cancelled");
            assertInstanceOf(Finding.Split.class, solver.examine(Limits.NONE));
            assertTrue(solver.work() > 0, "a call must add to work()");
          }
        });
  }

  private record Walk(
      LookaheadSolver solver,
      Formula formula,
      IntPredicate splittable,
      Limits limits,
      boolean proving,
      CheckedProof proof) {

    void search(Cube path, int levels) {
      Finding finding = solver.examine(limits);
      while (finding instanceof Finding.Stopped stopped) {
        assertEquals(Result.Reason.WORK_LIMIT, stopped.reason());
        finding = solver.examine(limits);
      }
      assertEquals(path.size(), solver.depth(), "the depth");
      if (finding instanceof Finding.Satisfied satisfied) {
        Oracle.assertModel(formula, path, satisfied.model());
      } else if (finding instanceof Finding.Refuted) {
        Oracle.assertRefuted(formula, path);
        assertTrue(!proving || proof.implies(path.negation()), "the proof does not refute " + path);
      } else if (finding instanceof Finding.Split split) {
        split(path, split.variable(), levels);
      } else {
        assertFalse(
            IntStream.rangeClosed(1, formula.variables()).allMatch(splittable),
            "it found nothing to split, though every variable was allowed");
      }
    }

    private void split(Cube path, int variable, int levels) {
      assertTrue(variable > 0 && splittable.test(variable), variable + " is not splittable");
      assertFalse(path.contains(variable) || path.contains(-variable), variable + " is decided");
      if (levels > 0) {
        for (int literal : new int[] {variable, -variable}) {
          solver.descend(literal);
          search(Oracle.extended(path, literal), levels - 1);
          solver.backtrack(path.size());
        }
      }
    }
  }
}
