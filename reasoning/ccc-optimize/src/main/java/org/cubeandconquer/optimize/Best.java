package org.cubeandconquer.optimize;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.logic.Solution;
import org.cubeandconquer.optimize.call.Standing;
import org.jspecify.annotations.Nullable;

/**
 * The best solution that a call has found, and how good that is known to be. It is immutable. At
 * the end of a call, exactly one of {@link #isOptimal}, {@link #isUnsatisfiable} and {@link
 * #stoppedBy} says yes.
 */
public final class Best {
  private final Standing standing;
  private final @Nullable Solution solution;

  Best(Standing standing, Function<Model, Solution> names) {
    this.standing = standing;
    Model model = standing.model();
    solution = model == null ? null : names.apply(model);
  }

  /** Returns whether there is a solution, and it has been proved that none is better. */
  public boolean isOptimal() {
    return standing.proved() && hasSolution();
  }

  /** Returns whether it has been proved that there is no solution under the assumptions. */
  public boolean isUnsatisfiable() {
    return standing.proved() && !hasSolution();
  }

  /** Returns the limit that ended the call before it had proved its answer, if one did. */
  public Optional<Result.Reason> stoppedBy() {
    return Optional.ofNullable(standing.reason());
  }

  /** Returns whether a solution has been found. */
  public boolean hasSolution() {
    return solution != null;
  }

  /**
   * Returns the solution. It has been checked against the assumptions, and against the constraints
   * if they are a problem's.
   *
   * @throws IllegalStateException if there is none
   */
  public Solution solution() {
    if (solution == null) {
      throw new IllegalStateException("there is no solution: " + this);
    }
    return solution;
  }

  /**
   * Returns the solution's cost in the first objective.
   *
   * @throws IllegalStateException if there is no solution
   */
  public long cost() {
    checkState(hasSolution(), "there is no solution: %s", this);
    return costs().get(0);
  }

  /** Returns the solution's cost in each objective; an empty list if there is no solution. */
  public List<Long> costs() {
    return standing.costs();
  }

  /** Returns a cost in the first objective that no solution is below. */
  public long lowerBound() {
    return lowerBounds().get(0);
  }

  /**
   * Returns for each objective a cost that no solution is below, among those that are optimal in
   * all objectives before it.
   */
  public List<Long> lowerBounds() {
    return standing.lowerBounds();
  }

  /**
   * Returns the counts of the call, under {@code optimize.}, and those of the optimiser's solvers
   * in all calls so far. A listener gets none.
   */
  public Statistics statistics() {
    return standing.statistics();
  }

  /** Returns a text for people, such as {@code optimal at cost 7}. */
  @Override
  public String toString() {
    if (standing.proved()) {
      return hasSolution() ? "optimal at cost " + text(costs()) : "unsatisfiable";
    }
    return (hasSolution() ? "cost " + text(costs()) : "no solution so far")
        + ", lower bound "
        + text(lowerBounds())
        + stoppedBy().map(reason -> ", stopped by " + reason).orElse("");
  }

  private static String text(List<Long> numbers) {
    return numbers.size() == 1 ? numbers.get(0).toString() : numbers.toString();
  }
}
