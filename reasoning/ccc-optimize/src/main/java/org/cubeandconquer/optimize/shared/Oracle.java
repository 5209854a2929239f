package org.cubeandconquer.optimize.shared;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.logic.linear.Count;
import org.cubeandconquer.logic.linear.Sink;

/** A solver that has the problem's clauses, with the helper variables that are its own. */
public final class Oracle {
  public final IncrementalSolver solver;
  public final Sink sink;
  private final Map<List<Integer>, Count> counts = new HashMap<>();
  private int[] assumed = {};
  private int guard = Sink.TRUE;
  private long conflicts;

  public Oracle(IncrementalSolver solver, IntSupplier helpers) {
    this.solver = solver;
    sink = new Sink(helpers, (clause, size) -> solver.addClause(Arrays.copyOf(clause, size)));
  }

  /** Begins a call of the optimiser, in a solver that will serve later ones too. */
  public void begin(int[] assumptions) {
    guard = sink.newVariable();
    conflicts = solver.statistics().get(Statistics.CONFLICTS);
    assumed = Ints.concat(assumptions, new int[] {guard});
  }

  /** Takes back the clauses that were added under the {@link #guard}. */
  public void end() {
    sink.add(-guard);
  }

  /** Returns the condition for clauses that hold only in this call of the optimiser. */
  public int guard() {
    return guard;
  }

  /** Returns the literals that every question of this call assumes. */
  public int[] assumed() {
    return assumed;
  }

  /** Returns the count of some literals. The same literals get the same one in a later call. */
  public Count countOf(int[] literals) {
    int[] sorted = literals.clone();
    Arrays.sort(sorted);
    return counts.computeIfAbsent(Ints.asList(sorted), key -> Count.of(sorted, sink));
  }

  /** Solves under more assumptions, until some work is done or the bounds are over. */
  public Result solve(int[] literals, long work, Bounds bounds) {
    Limits limits = bounds.meter.left(work).withCancellation(bounds::isClosed);
    return solve(Cube.of(Ints.concat(assumed, literals)), limits, bounds.meter);
  }

  /** Solves with no limit but the call's. */
  public Result solve(Meter meter) {
    return solve(Cube.of(assumed), meter.left(Long.MAX_VALUE), meter);
  }

  private Result solve(Cube cube, Limits limits, Meter meter) {
    long work = solver.work();
    Result result = solver.solve(cube, limits);
    meter.charge(solver.work() - work);
    // Statistics are dear, so they are read only if conflicts are limited.
    if (meter.limitsConflicts()) {
      long before = conflicts;
      conflicts = solver.statistics().get(Statistics.CONFLICTS);
      meter.chargeConflicts(conflicts - before);
    }
    if (result instanceof Result.Unknown stopped
        && stopped.reason() == Result.Reason.MEMORY_LIMIT) {
      meter.stop(stopped.reason());
    }
    return result;
  }
}
