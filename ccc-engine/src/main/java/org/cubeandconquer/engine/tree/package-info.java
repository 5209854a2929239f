/**
 * The tree of cubes: which are open, which are refuted, and who takes the next one. The refuted and
 * the open leaves always cover the search space.
 */
@NullMarked
package org.cubeandconquer.engine.tree;

import org.jspecify.annotations.NullMarked;
