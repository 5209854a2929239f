/**
 * Ranks the variables by a tree decomposition, so that branching cuts the formula into components
 * early.
 */
@NullMarked
package org.cubeandconquer.count.order;

import org.jspecify.annotations.NullMarked;
