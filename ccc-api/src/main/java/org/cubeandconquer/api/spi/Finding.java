package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;

/** What lookahead found at a node. */
public sealed interface Finding {
  /** The node has no model, and the negated path follows by unit propagation from the proof. */
  record Refuted() implements Finding {}

  /**
   * The node has a model.
   *
   * @param model satisfies the formula and the path
   */
  record Satisfied(Model model) implements Finding {}

  /**
   * The node is open and should be split.
   *
   * @param variable is splittable, and not on the path
   * @param positiveReduction how much making it true reduces the formula, by the split heuristic
   * @param negativeReduction the same for making it false
   * @param implied the variables assigned below the root, other than decisions
   * @param freeAtRoot the unassigned variables that occur in the formula at the root
   */
  record Split(
      int variable, double positiveReduction, double negativeReduction, int implied, int freeAtRoot)
      implements Finding {
    /** Returns the discrepancy: the literal that reduces the formula more. */
    public int discrepancy() {
      return positiveReduction >= negativeReduction ? variable : -variable;
    }
  }

  /** The node is open, but no variable that may be split on is free. */
  record Unsplittable() implements Finding {}

  /**
   * A limit stopped the call.
   *
   * @param reason which limit
   */
  record Stopped(Result.Reason reason) implements Finding {}
}
