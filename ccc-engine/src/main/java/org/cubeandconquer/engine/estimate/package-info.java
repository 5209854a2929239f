/** Estimates the cost of a search from a sample of its cubes. */
@NullMarked
package org.cubeandconquer.engine.estimate;

import org.jspecify.annotations.NullMarked;
