/**
 * The problem as linear inequalities, with propagation on them. It serves the searches that need no
 * solver.
 */
@NullMarked
package org.cubeandconquer.optimize.rows;

import org.jspecify.annotations.NullMarked;
