/**
 * The best model. An {@link org.cubeandconquer.optimize.Optimizer} minimises sums over the
 * solutions of a problem, or over the models of a solver.
 */
@NullMarked
package org.cubeandconquer.optimize;

import org.jspecify.annotations.NullMarked;
