package com.example.sat4j;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Adapts Sat4j, and listens to its search in order to count work and to keep the limits. */
final class Sat4jSolver extends SearchListenerAdapter<ISolverService> implements IncrementalSolver {
  private static final long serialVersionUID = 1;
  private static final int WORK_PER_PROPAGATION = 50;

  private final ISolver solver = SolverFactory.newDefault();
  private boolean refuted;
  private long conflicts;
  private long work;
  private Supplier<Result.Reason> exhausted;
  private Result.Reason reason;

  Sat4jSolver() {
    // A timeout in seconds, which is the default, would start a timer thread for each call.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(this);
  }

  @Override
  public void addClause(int... literals) {
    try {
      solver.addClause(declared(literals));
    } catch (ContradictionException e) {
      refuted = true;
    }
  }

  @Override
  public Result solve(Cube assumptions, Limits limits) {
    if (refuted) {
      return new Result.Unsatisfiable(Cube.EMPTY);
    }
    Budget budget = limits.start();
    long conflictsBefore = conflicts;
    long workBefore = work;
    exhausted = () -> budget.exhausted(conflicts - conflictsBefore, work - workBefore);
    reason = null;
    try {
      if (solver.isSatisfiable(declared(assumptions.toArray()))) {
        return new Result.Satisfiable(Model.of(solver.model()));
      }
      // Blaming every assumption is always right. Blaming fewer would close larger cubes.
      return new Result.Unsatisfiable(assumptions);
    } catch (TimeoutException e) {
      return new Result.Unknown(reason == null ? Result.Reason.CONFLICT_LIMIT : reason);
    }
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public Statistics statistics() {
    return Statistics.of(Map.of(Statistics.CONFLICTS, conflicts));
  }

  @Override
  public void propagating(int literal) {
    work += WORK_PER_PROPAGATION;
  }

  /** Limits are kept after each conflict, where it is safe to stop Sat4j. */
  @Override
  public void backjump(int level) {
    conflicts++;
    if (reason == null) {
      reason = exhausted.get();
      if (reason != null) {
        solver.expireTimeout();
      }
    }
  }

  private VecInt declared(int[] literals) {
    int largest = Arrays.stream(literals).map(Math::abs).max().orElse(0);
    if (largest > solver.nVars()) {
      solver.newVar(largest);
    }
    return new VecInt(literals.clone());
  }
}
