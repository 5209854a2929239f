/**
 * The providers' solvers as the engine holds them: each with its proof log, its part of the limits
 * and its connection to the others. Their answers are checked here, as far as that is cheap.
 */
@NullMarked
package org.cubeandconquer.engine.solvers;

import org.jspecify.annotations.NullMarked;
