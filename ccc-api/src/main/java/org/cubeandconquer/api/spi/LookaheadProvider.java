package org.cubeandconquer.api.spi;

import java.util.function.IntPredicate;
import org.cubeandconquer.api.Formula;

/** Makes the lookahead solvers that split a formula into cubes. */
public interface LookaheadProvider extends Provider {
  /**
   * Returns a solver at the root of a formula. This is quick whatever the formula's size: building
   * indexes is left to {@link LookaheadSolver#examine}, which a limit can stop.
   *
   * @param splittable the variables that it may split on
   */
  LookaheadSolver create(
      Formula formula, SplitHeuristic heuristic, IntPredicate splittable, Context context);
}
