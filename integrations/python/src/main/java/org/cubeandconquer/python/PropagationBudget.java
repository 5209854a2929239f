package org.cubeandconquer.python;

import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.IncrementalSolver;

/** Cancels a call after some propagations, for which the solver has no limit of its own. */
final class PropagationBudget implements BooleanSupplier {
  private final IncrementalSolver solver;
  private final long budget;
  private final long first;

  /** Statistics are dear, and each propagation is some work: none is read before this much. */
  private long nextLook;

  PropagationBudget(IncrementalSolver solver, long budget) {
    this.solver = solver;
    this.budget = budget;
    first = propagations();
  }

  @Override
  public boolean getAsBoolean() {
    if (solver.work() < nextLook) {
      return false;
    }
    long left = budget - (propagations() - first);
    nextLook = solver.work() + Math.min(left, Integer.MAX_VALUE);
    return left <= 0;
  }

  private long propagations() {
    return solver.statistics().get("cdcl.propagations");
  }
}
