/**
 * The path from the root to the current node, and what is known along it. The assigned literals and
 * the proof's lemmas are both stacks, cut back with the path.
 */
@NullMarked
package org.cubeandconquer.lookahead.path;

import org.jspecify.annotations.NullMarked;
