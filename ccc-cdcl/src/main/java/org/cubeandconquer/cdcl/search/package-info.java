/**
 * The search loop and what steers it: the cube, restarts, modes and imported clauses. Its schedules
 * run on from one call to the next, so that many short calls search like one long one.
 */
@NullMarked
package org.cubeandconquer.cdcl.search;

import org.jspecify.annotations.NullMarked;
