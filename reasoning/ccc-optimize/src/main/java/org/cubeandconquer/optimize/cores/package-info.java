/**
 * The search from below: each core raises the lower bound and rewrites the objective. Other solvers
 * repeat that rewriting, to bound the objective or to verify an optimum.
 */
@NullMarked
package org.cubeandconquer.optimize.cores;

import org.jspecify.annotations.NullMarked;
