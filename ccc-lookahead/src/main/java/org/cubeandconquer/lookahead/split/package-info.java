/**
 * The split heuristics. Each scores what a probe did to the formula, and the variable whose two
 * probes score best is split on.
 */
@NullMarked
package org.cubeandconquer.lookahead.split;

import org.jspecify.annotations.NullMarked;
