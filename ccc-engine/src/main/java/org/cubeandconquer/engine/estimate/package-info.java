/**
 * Splits the top of a search ahead of time, and estimates its cost from a sample of its cubes. Both
 * split as the search itself would.
 */
@NullMarked
package org.cubeandconquer.engine.estimate;

import org.jspecify.annotations.NullMarked;
