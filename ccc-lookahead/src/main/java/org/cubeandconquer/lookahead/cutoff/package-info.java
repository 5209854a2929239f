/** The cutoff heuristics. Each says at which cubes splitting stops and conquering starts. */
@NullMarked
package org.cubeandconquer.lookahead.cutoff;

import org.jspecify.annotations.NullMarked;
