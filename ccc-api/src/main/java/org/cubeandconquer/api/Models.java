package org.cubeandconquer.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Enumerates the models of an incremental solver that differ on some variables. It branches by
 * assumptions and adds no blocking clause, so the solver is as usable afterwards as before, and
 * memory does not grow with the models. Like its solver, it belongs to one thread at a time.
 */
public final class Models {
  private final IncrementalSolver solver;
  private final int assumed;

  /** The assumptions, then a literal for each chosen variable. */
  private final int[] path;

  /** The places on the path whose other literal is still to be tried. */
  private final BitSet untried = new BitSet();

  /** The length of the path that the next call assumes, or -1 after the last model. */
  private int length;

  Models(IncrementalSolver solver, Cube assumptions, int[] variables) {
    for (int variable : variables) {
      if (Literals.variableOf(variable) != variable) {
        throw new IllegalArgumentException(
            "models are enumerated over variables, unlike " + variable);
      }
    }
    this.solver = solver;
    assumed = assumptions.size();
    path =
        IntStream.concat(Arrays.stream(assumptions.toArray()), Arrays.stream(variables).distinct())
            .toArray();
    length = assumed;
  }

  /**
   * Looks for the next model. After a limit, another call carries on.
   *
   * @return the model; or unsatisfiable, blaming all the assumptions, if there is no other
   */
  public Result next(Limits limits) {
    Budget budget = limits.start();
    Limits inTime = Limits.NONE.withCancellation(() -> budget.exhausted(-1, -1) != null);
    boolean counting = limits.conflicts() != Long.MAX_VALUE;
    long firstConflict = counting ? conflicts() : 0;
    long firstWork = solver.work();
    while (length >= 0) {
      long conflicts = counting ? conflicts() - firstConflict : 0;
      long work = solver.work() - firstWork;
      Result.Reason reason = budget.exhausted(conflicts, work);
      if (reason != null) {
        return new Result.Unknown(reason);
      }
      Limits left =
          inTime.withConflicts(limits.conflicts() - conflicts).withWork(limits.work() - work);
      Result result = solver.solve(Cube.of(Arrays.copyOf(path, length)), left);
      if (result instanceof Result.Satisfiable satisfiable) {
        follow(satisfiable.model());
        backtrack();
        return result;
      } else if (result instanceof Result.Unsatisfiable) {
        backtrack();
      } else {
        reason = budget.exhausted(-1, -1);
        return reason == null ? result : new Result.Unknown(reason);
      }
    }
    return new Result.Unsatisfiable(Cube.of(Arrays.copyOf(path, assumed)));
  }

  /**
   * Returns the models that are left, each found as it is read. If the thread is interrupted, the
   * stream throws {@link CancellationException} rather than seem complete.
   */
  public Stream<Model> stream() {
    return Stream.generate(() -> next(Limits.NONE))
        .takeWhile(result -> !(result instanceof Result.Unsatisfiable))
        .map(Models::modelOf);
  }

  private static Model modelOf(Result result) {
    if (result instanceof Result.Satisfiable satisfiable) {
      return satisfiable.model();
    }
    throw new CancellationException("the enumeration was stopped: " + result);
  }

  private void follow(Model model) {
    for (int place = length; place < path.length; place++) {
      path[place] = model.satisfies(path[place]) ? path[place] : -path[place];
    }
    untried.set(length, path.length);
  }

  private void backtrack() {
    int place = untried.length() - 1;
    if (place < 0) {
      length = -1;
    } else {
      untried.clear(place);
      path[place] = -path[place];
      length = place + 1;
    }
  }

  private long conflicts() {
    return solver.statistics().get(Statistics.CONFLICTS);
  }
}
