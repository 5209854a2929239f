package org.cubeandconquer.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** The contract of a {@link CdclProvider}: right answers, limits, proofs and sharing. */
public abstract class CdclContract extends ProviderContract<CdclProvider> {
  /** Tests these providers or, if none is given, all that are registered. */
  protected CdclContract(CdclProvider... providers) {
    super(CdclProvider.class, List.of(providers));
  }

  @Test
  void answersAsClausesAndAssumptionsChange() {
    trials(
        200,
        (provider, context, random) -> {
          try (CheckedSolver solver = new CheckedSolver(provider, context, random)) {
            solver.add(Oracle.formula(random));
            for (int call = 0; call < 12; call++) {
              solver.change();
              solver.solve();
            }
          }
        });
  }

  @Test
  void stopsAtEachLimitAndStaysUsable() {
    trials(
        2,
        (provider, context, random) -> {
          try (IncrementalSolver solver = provider.create(context)) {
            solver.addFormula(hopeless(random));
            AtomicInteger polls = new AtomicInteger();
            Limits none = Limits.NONE;
            assertStops(solver, none.withConflicts(20), Result.Reason.CONFLICT_LIMIT);
            assertStops(solver, none.withWork(10_000), Result.Reason.WORK_LIMIT);
            assertStops(solver, none.withTime(Duration.ofMillis(5)), Result.Reason.TIME_LIMIT);
            assertStops(
                solver,
                none.withCancellation(() -> polls.incrementAndGet() > 5),
                Result.Reason.CANCELLED);
            Thread.currentThread().interrupt();
            try {
              assertStops(solver, none, Result.Reason.CANCELLED);
              assertTrue(Thread.currentThread().isInterrupted(), "it cleared the interrupt");
            } finally {
              Thread.interrupted();
            }
            solver.addClause(1);
            assertInstanceOf(Result.Unsatisfiable.class, solver.solve(-1), "after the limits");
          }
        });
  }

  @Test
  void countsWorkAndConflicts() {
    repeats(
        3,
        (provider, context, random) -> {
          try (IncrementalSolver solver = provider.create(context)) {
            solver.addFormula(hopeless(random));
            List<Long> work = new ArrayList<>(List.of(solver.work()));
            for (int call = 0; call < 3; call++) {
              solver.solve(Cube.EMPTY, Limits.NONE.withConflicts(50));
              assertTrue(solver.work() > work.get(call), "a call must add to work()");
              work.add(solver.work());
            }
            assertTrue(
                solver.statistics().get(Statistics.CONFLICTS) > 0,
                "limits on conflicts need the count " + Statistics.CONFLICTS + " in statistics()");
            return work;
          }
        });
  }

  /** Returns a formula that only a limit ends. */
  private static Formula hopeless(Random random) {
    return Formulas.uniform(3, 1000, 5000, random);
  }

  private static void assertStops(IncrementalSolver solver, Limits limits, Result.Reason reason) {
    assertEquals(new Result.Unknown(reason), solver.solve(Cube.EMPTY, limits), "at a limit");
  }
}
