package org.cubeandconquer.logic;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;

/**
 * A solver whose every call assumes the selectors of scopes, and never blames them. A core that was
 * made minimal without a scope might not be minimal with it.
 */
record InScopes(IncrementalSolver solver, Cube selectors) implements IncrementalSolver {
  @Override
  public void addClause(int... literals) {
    solver.addClause(literals);
  }

  @Override
  public Result solve(Cube assumptions, Limits limits) {
    Result result =
        solver.solve(Cube.of(Ints.concat(selectors.toArray(), assumptions.toArray())), limits);
    if (result instanceof Result.Unsatisfiable refuted) {
      int[] failed = refuted.failed().toArray();
      return new Result.Unsatisfiable(
          Cube.of(Arrays.stream(failed).filter(literal -> !selectors.contains(literal)).toArray()));
    }
    return result;
  }

  @Override
  public long work() {
    return solver.work();
  }

  @Override
  public Statistics statistics() {
    return solver.statistics();
  }
}
