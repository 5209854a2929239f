/**
 * Chooses the variables to probe and measures what each probe did. Nothing here can change an
 * answer.
 */
@NullMarked
package org.cubeandconquer.lookahead.score;

import org.jspecify.annotations.NullMarked;
