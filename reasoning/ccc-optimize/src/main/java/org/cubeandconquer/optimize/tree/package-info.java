/**
 * Branch and bound on the linear relaxation, for small problems such as knapsacks and coverings,
 * where cores are weak. Rounding errors can cost it time, but cannot change an answer.
 */
@NullMarked
package org.cubeandconquer.optimize.tree;

import org.jspecify.annotations.NullMarked;
