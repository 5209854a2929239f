package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.inprocess.Preprocessor;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Between two looks at the limits lie at most 20 ms of work and a few passes over the clauses. */
class LimitsTest {
  private static final int SIZE = 6000;
  private static final int WORK_PER_LITERAL = 20;

  @ParameterizedTest
  @EnumSource
  void theSimplifierKeepsLooking(Shape shape) {
    Formula formula = shape.formula(SIZE);
    State state = new State(Context.DEFAULT, true);
    Looks looks = new Looks(state.meter::publicWork);
    state.meter.start(Limits.NONE.withCancellation(looks));
    state.loader.enqueue(formula);
    state.loader.load();
    Preprocessor preprocessor = new Preprocessor(state, Context.DEFAULT, formula.literals());
    preprocessor.merge();
    preprocessor.addVariables(formula.variables());
    preprocessor.eliminate();
    looks.assertClose(formula);
    assertTrue(state.arena.end < 50L * formula.literals(), "copies of long clauses");
  }

  /** The pigeons keep the search going, and the intervals let every technique have its turn. */
  @ParameterizedTest
  @EnumSource
  void theSolverKeepsLooking(Shape shape) {
    Formula formula = shape.formula(SIZE);
    Context context =
        Context.DEFAULT
            .with(Options.PROBE_INTERVAL, 10)
            .with(Options.ELIMINATE_INTERVAL, 10)
            .with(Options.REPHASE_INTERVAL, 10);
    IncrementalSolver solver = new StandardCdcl().create(context);
    solver.addFormula(formula);
    int shift = formula.variables();
    Formulas.pigeonhole(11)
        .forEach(
            (clause, size) ->
                solver.addClause(
                    Arrays.stream(clause, 0, size)
                        .map(l -> l + Integer.signum(l) * shift)
                        .toArray()));
    Looks looks = new Looks(solver::work);
    solver.solve(Cube.EMPTY, Limits.NONE.withCancellation(looks).withWork(5000L * SIZE));
    looks.assertClose(formula);
  }

  /** Never cancels, and notes the most work between two questions. */
  private static final class Looks implements BooleanSupplier {
    private final LongSupplier work;
    private long last;
    private long longest;

    Looks(LongSupplier work) {
      this.work = work;
    }

    @Override
    public boolean getAsBoolean() {
      longest = Math.max(longest, work.getAsLong() - last);
      last = work.getAsLong();
      return false;
    }

    void assertClose(Formula formula) {
      getAsBoolean();
      long allowed = Limits.WORK_PER_SECOND / 50 + (long) WORK_PER_LITERAL * formula.literals();
      assertTrue(longest <= allowed, longest + " units of work without a look, of " + allowed);
    }
  }
}
