package org.cubeandconquer.optimize.call;

import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.optimize.cores.Derivation;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Oracle;

/**
 * The search for the optimum of one objective.
 *
 * @param keepsTies whether a later objective chooses among its best models
 */
record Stage(Bounds bounds, Derivation derivation, boolean keepsTies) {
  Stage(Bounds bounds, boolean keepsTies) {
    this(bounds, new Derivation(bounds.objective), keepsTies);
  }

  /** Keeps a solver to the models that are optimal, once this stage has ended. */
  void impose(Oracle oracle) {
    derivation.limit(optimum(), oracle);
  }

  /** Returns what {@link #impose} says, as one constraint. */
  AtMost row() {
    return bounds.objective.atMost(optimum());
  }

  long optimum() {
    return bounds.wanted() + 1;
  }
}
