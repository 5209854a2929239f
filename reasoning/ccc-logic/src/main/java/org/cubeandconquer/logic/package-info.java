/**
 * Formulas with names and linear constraints. An {@link org.cubeandconquer.logic.Expr} says what
 * must hold, and a {@link org.cubeandconquer.logic.Problem} puts that to a solver.
 */
@NullMarked
package org.cubeandconquer.logic;

import org.jspecify.annotations.NullMarked;
