package org.cubeandconquer.python;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Propagation;
import org.cubeandconquer.api.Result;

/** The solver behind Python's {@code Solver}. Only {@link #setInterrupted} is thread-safe. */
public final class Incremental {
  /** From this many clauses on, a formula is cheaper to add than its clauses are. */
  private static final int BULK = 1000;

  private final IncrementalSolver solver = IncrementalSolver.create();
  private final Runnable python;
  private volatile boolean interrupted;
  private Result last = new Result.Unknown(Result.Reason.NOT_ATTEMPTED);
  private int variables;

  /** Takes a function of Python's that does nothing: see {@link Signals}. */
  public Incremental(Runnable python) {
    this.python = python;
  }

  /** Adds all the clauses or, if one is bad, none. */
  public void add(int[] flat, int clauses) {
    add(FlatClauses.read(flat, clauses, 0));
  }

  /** Adds clauses whose literals Python has checked. */
  public void addChecked(int[] flat) {
    add(FlatClauses.read(flat).build());
  }

  private void add(Formula formula) {
    if (formula.clauses() >= BULK || variables == 0) {
      solver.addFormula(formula);
    } else {
      for (int clause = 0; clause < formula.clauses(); clause++) {
        solver.addClause(formula.clause(clause));
      }
    }
    variables = Math.max(variables, formula.variables());
  }

  public void addAtMost(int[] literals, int most) {
    if (most < 0) {
      solver.addAtLeast(literals.length + 1, literals);
    } else {
      solver.addAtMost(most, literals);
    }
    note(literals);
  }

  public void prefer(int[] literals) {
    solver.prefer(literals);
    note(literals);
  }

  /** Returns 1 for a model, -1 for none. */
  public int solve(int[] assumptions) {
    return solve(assumptions, Limits.NONE);
  }

  /** Returns 0 too, at an interrupt or at the end of a budget. A budget of 0 or less is none. */
  public int solveLimited(int[] assumptions, long conflicts, long propagations) {
    BooleanSupplier spent =
        propagations > 0 ? new PropagationBudget(solver, propagations) : () -> false;
    Limits limits = Limits.NONE.withCancellation(() -> interrupted || spent.getAsBoolean());
    return solve(assumptions, conflicts > 0 ? limits.withConflicts(conflicts) : limits);
  }

  public void setInterrupted(boolean interrupted) {
    this.interrupted = interrupted;
  }

  /** Returns the last call's model, or its failed assumptions. */
  public int[] literals() {
    return last instanceof Result.Satisfiable found
        ? found.model().toArray()
        : ((Result.Unsatisfiable) last).failed().toArray();
  }

  /**
   * Returns the literals that the assumptions add to those of the clauses, then 0 at a conflict.
   */
  public int[] propagate(int[] assumptions) {
    Propagation all = solver.propagate(assumptions);
    note(assumptions);
    int size = all.literals().size();
    int given = Math.min(size, solver.propagate().literals().size());
    return Arrays.copyOfRange(all.literals().toArray(), given, size + (all.conflict() ? 1 : 0));
  }

  public int variables() {
    return variables;
  }

  public long statistic(String name) {
    return solver.statistics().get("cdcl." + name);
  }

  private int solve(int[] assumptions, Limits limits) {
    Cube cube = Cube.of(assumptions);
    note(assumptions);
    Signals signals = new Signals(python);
    last = solver.solve(cube, limits.withCancellation(signals));
    signals.rethrow();
    return last instanceof Result.Satisfiable ? 1 : last instanceof Result.Unsatisfiable ? -1 : 0;
  }

  private void note(int[] literals) {
    for (int literal : literals) {
      variables = Math.max(variables, Math.abs(literal));
    }
  }
}
