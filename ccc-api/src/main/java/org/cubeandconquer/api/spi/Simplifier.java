package org.cubeandconquer.api.spi;

import java.util.BitSet;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;

/** Makes a formula smaller before the search. */
public interface Simplifier extends Provider {
  /**
   * Simplifies with bounded effort. At a limit it returns what it has reached.
   *
   * <p>With {@link Ability#PROOFS}, every clause of the result is in the proof, the empty one
   * included. It runs before any other solver, so it may log the deletion of any clause.
   *
   * @param frozen the variables that later assumptions may name; the simplifier leaves the set as
   *     it is
   * @param mayAddVariables whether it may define variables above {@link Formula#variables}; if not,
   *     the formula implies every clause of the result, unless {@link Context#mayRemoveModels}
   */
  Simplification simplify(
      Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context);

  /**
   * Simplifies for a search that follows, and may suggest values for that search to try first, such
   * as a solution of a part of the formula. They are no promise: wrong ones cost only time, and a
   * journal does not keep them. By default it suggests none.
   *
   * @param phases takes the values, at most once and before this returns
   */
  default Simplification simplify(
      Formula formula,
      BitSet frozen,
      boolean mayAddVariables,
      Limits limits,
      Context context,
      Consumer<Cube> phases) {
    return simplify(formula, frozen, mayAddVariables, limits, context);
  }

  /**
   * Puts the statistics of one of its results into a few words for the user, such as "12 XORs, 3
   * units". It is empty if there is nothing to say.
   */
  default String summary(Statistics statistics) {
    return "";
  }
}
