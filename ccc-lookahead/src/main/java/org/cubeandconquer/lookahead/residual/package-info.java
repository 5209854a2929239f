/**
 * What is left of the formula at a node, packed densely over its free variables. Each node copies
 * it from an ancestor, so backtracking undoes nothing and no pass meets a satisfied clause.
 */
@NullMarked
package org.cubeandconquer.lookahead.residual;

import org.jspecify.annotations.NullMarked;
