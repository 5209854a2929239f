package org.cubeandconquer.logic;

import java.util.List;

/**
 * The answer of {@link Problem#backbone}.
 *
 * @param answer satisfiable, with one of the solutions, if {@code literals} is the whole backbone;
 *     unsatisfiable if there is no solution; unknown if a limit came first
 * @param literals the variables that are true in every solution, and the negations of those that
 *     are true in none; after a limit those that were proved, and none if there is no solution
 */
public record Consequences(Answer answer, List<Expr> literals) {}
