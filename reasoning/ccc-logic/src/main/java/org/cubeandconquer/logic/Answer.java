package org.cubeandconquer.logic;

import java.util.List;
import org.cubeandconquer.api.Result;

/** The answer to a question about a {@link Problem}, in the user's names. */
public sealed interface Answer {
  /**
   * The constraints can hold under the assumptions.
   *
   * @param solution satisfies every constraint and every assumption
   */
  record Satisfiable(Solution solution) implements Answer {}

  /**
   * The constraints cannot hold under the assumptions. Those without a label and these are enough
   * for that.
   *
   * @param labels of the constraints that are to blame, in the order in which they were required
   * @param failed the assumptions that are to blame, in their order
   */
  record Unsatisfiable(List<String> labels, List<Expr> failed) implements Answer {}

  /**
   * The solver stopped without an answer.
   *
   * @param reason why it stopped
   */
  record Unknown(Result.Reason reason) implements Answer {}
}
