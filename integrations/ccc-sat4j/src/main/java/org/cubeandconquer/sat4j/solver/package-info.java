/**
 * What the factories make, and no API of its own. It keeps the constraints as Sat4j's callers know
 * them, and hands them to the incremental solver or the optimiser only when one is asked.
 */
@NullMarked
package org.cubeandconquer.sat4j.solver;

import org.jspecify.annotations.NullMarked;
