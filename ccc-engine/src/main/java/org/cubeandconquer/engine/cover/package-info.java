/**
 * Checks that cubes which someone else made cover the search space. Without that, refuting them all
 * says nothing about the formula.
 */
@NullMarked
package org.cubeandconquer.engine.cover;

import org.jspecify.annotations.NullMarked;
