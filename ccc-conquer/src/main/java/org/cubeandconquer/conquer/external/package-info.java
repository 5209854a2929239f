/**
 * Conquers cubes with another program that follows the SAT Competition's rules. Its refutations are
 * taken on trust, but nothing else that it does or fails to do counts as one.
 */
@NullMarked
package org.cubeandconquer.conquer.external;

import org.jspecify.annotations.NullMarked;
