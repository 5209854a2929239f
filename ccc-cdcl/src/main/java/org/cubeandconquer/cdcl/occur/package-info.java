/**
 * The view of the detached clauses by their literals, and the gates that can be read from it. The
 * techniques that work on the whole formula build on it.
 */
@NullMarked
package org.cubeandconquer.cdcl.occur;

import org.jspecify.annotations.NullMarked;
