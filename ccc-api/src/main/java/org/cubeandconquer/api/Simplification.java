package org.cubeandconquer.api;

/**
 * A simplified formula and the way back from its models. Variables keep their numbers.
 *
 * @param formula satisfiable exactly if the original is, under any assumptions on frozen variables;
 *     just the empty clause if simplifying refuted it
 * @param reconstruction extends a model of {@code formula} and leaves frozen variables as they are
 * @param statistics what was done, under names that start with {@code simplify.}
 */
public record Simplification(
    Formula formula, Reconstruction reconstruction, Statistics statistics) {
  /** Returns the simplification that changes nothing. */
  public static Simplification unchanged(Formula formula) {
    return new Simplification(formula, Reconstruction.of(Formula.of()), Statistics.EMPTY);
  }
}
