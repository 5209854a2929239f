package org.cubeandconquer.api.spi;

import java.util.Map;
import java.util.function.Consumer;
import org.cubeandconquer.api.Formula;

/** The cubes of one formula. The engine implements it, and later releases may add methods. */
public interface ConquerJob {
  /** Returns the formula that the cubes are asked of. */
  Formula formula();

  /** Returns the number of threads that the user allows. */
  int threads();

  /**
   * Returns the CDCL heuristics and the theory that the user chose, for a strategy that makes
   * solvers on other machines. A key is a kind, such as {@code branching}, whose value names the
   * provider; or one of that provider's options, as {@code KIND.NAME.OPTION}.
   *
   * @throws org.cubeandconquer.api.SolverException if one cannot be found by its name
   */
  default Map<String, String> heuristics() {
    return Map.of();
  }

  /** Returns whether each refutation must be checked. */
  default boolean isVerified() {
    return false;
  }

  /** Returns whether the job needs no more work: it is settled, or the run has stopped. */
  boolean isOver();

  /**
   * Says, before {@link #run}, that the strategy finds out by itself whether a cube is too hard,
   * and then splits it. It gets cubes without a {@linkplain CutoffHeuristic#isDispensable
   * dispensable} cutoff, and the predictor treats given cubes as it treats a formula. Any other
   * strategy gets given cubes as they are.
   */
  default void takeCubesOfAnySize() {}

  /**
   * Runs {@code body} on 1 to {@link #threads} workers at once, and returns when all have ended. A
   * body takes cubes until the job is over. If one throws, the whole run stops with an error.
   */
  void run(int workers, Consumer<ConquerWorker> body);
}
