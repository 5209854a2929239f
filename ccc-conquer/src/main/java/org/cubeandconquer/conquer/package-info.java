/**
 * Conquer strategies: how workers share out the cubes. The engine keeps the cubes and the solvers,
 * so a strategy is only a policy.
 */
@NullMarked
package org.cubeandconquer.conquer;

import org.jspecify.annotations.NullMarked;
