/** The direction heuristics. Each says which branch of a split is searched first. */
@NullMarked
package org.cubeandconquer.lookahead.direction;

import org.jspecify.annotations.NullMarked;
