package org.cubeandconquer.alloy;

import java.util.function.Consumer;
import java.util.function.Supplier;
import kodkod.engine.satlab.SATAbortedException;
import kodkod.engine.satlab.SATSolver;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.jspecify.annotations.Nullable;

/** Gives a way to add clauses and a way to solve them the interface that Alloy's Kodkod calls. */
final class KodkodSolver implements SATSolver {
  private @Nullable Backend backend;
  private @Nullable Model model;
  private int variables;
  private int clauses;

  private record Backend(Consumer<int[]> add, Supplier<Result> solve) {}

  KodkodSolver(Consumer<int[]> add, Supplier<Result> solve) {
    backend = new Backend(add, solve);
  }

  @Override
  public int numberOfVariables() {
    return variables;
  }

  @Override
  public int numberOfClauses() {
    return clauses;
  }

  @Override
  public void addVariables(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("cannot add " + count + " variables");
    }
    variables += count;
  }

  @Override
  public boolean addClause(int[] literals) {
    backend().add().accept(literals);
    clauses++;
    return true;
  }

  @Override
  public boolean solve() {
    model = null;
    Result result = search();
    if (result instanceof Result.Unknown unknown) {
      Caller caller = Thread.currentThread().isInterrupted() ? Caller.find() : Caller.OTHER;
      return switch (caller) {
        case PART -> false;
        case EXECUTOR -> solveDespiteInterrupt();
        case OTHER ->
            throw new SATAbortedException("CCC stopped without an answer: " + unknown.reason());
      };
    }
    if (result instanceof Result.Satisfiable satisfiable) {
      model = satisfiable.model();
    }
    return model != null;
  }

  private boolean solveDespiteInterrupt() {
    Thread.interrupted();
    try {
      return solve();
    } finally {
      Thread.currentThread().interrupt();
    }
  }

  private Result search() {
    try {
      return backend().solve().get();
    } catch (SolverException failure) {
      throw new SATAbortedException("CCC failed: " + failure.getMessage(), failure);
    }
  }

  @Override
  public boolean valueOf(int variable) {
    if (model == null) {
      throw new IllegalStateException("the last call found no model");
    }
    if (variable < 1 || variable > variables) {
      throw new IllegalArgumentException(variable + " is no variable from 1 to " + variables);
    }
    return model.satisfies(variable);
  }

  /** Alloy holds on to a solver as long as to its solution, so the clauses must be let go here. */
  @Override
  public void free() {
    backend = null;
  }

  private Backend backend() {
    if (backend == null) {
      throw new IllegalStateException("the solver was freed");
    }
    return backend;
  }
}
