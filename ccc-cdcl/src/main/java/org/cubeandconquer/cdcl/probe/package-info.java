/**
 * Techniques that assume literals and propagate, on the attached clauses. They start and end at the
 * root, and leave the search's heuristics as they were.
 */
@NullMarked
package org.cubeandconquer.cdcl.probe;

import org.jspecify.annotations.NullMarked;
