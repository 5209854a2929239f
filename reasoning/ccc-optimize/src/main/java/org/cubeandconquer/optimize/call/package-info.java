/**
 * Runs one call: takes the objectives in turn, and shares the threads among the searches for each.
 * It keeps the solvers from call to call.
 */
@NullMarked
package org.cubeandconquer.optimize.call;

import org.jspecify.annotations.NullMarked;
