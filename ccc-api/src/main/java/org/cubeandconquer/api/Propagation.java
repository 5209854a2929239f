package org.cubeandconquer.api;

/**
 * The answer of {@link IncrementalSolver#propagate}.
 *
 * @param conflict whether propagation met a conflict, so that the assumptions have no model
 * @param literals those that became true, in that order: first what the clauses set alone, and then
 *     each assumption with what it added. After a conflict, they end before the assumption that led
 *     to it.
 */
public record Propagation(boolean conflict, Cube literals) {}
