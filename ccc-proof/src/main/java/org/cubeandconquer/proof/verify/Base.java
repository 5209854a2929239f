package org.cubeandconquer.proof.verify;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.proof.pieces.Step;
import org.jspecify.annotations.Nullable;

/** The formula that logs start from: the user's at first, and then the simplified one. */
final class Base {
  final Formula formula;

  /** For each clause, if LRAT is made of the steps. */
  private final @Nullable Step[] steps;

  Base(Formula formula, @Nullable Step[] steps) {
    this.formula = formula;
    this.steps = steps;
  }

  @Nullable Step step(int clause) {
    return steps.length == 0 ? null : steps[clause];
  }
}
