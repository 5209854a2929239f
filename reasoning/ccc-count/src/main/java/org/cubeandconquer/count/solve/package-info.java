/**
 * Clauses, unit propagation, and a small CDCL solver for many closely related questions. Here
 * variables count from 0, and a {@code lit} is twice its variable, plus 1 if negative.
 */
@NullMarked
package org.cubeandconquer.count.solve;

import org.jspecify.annotations.NullMarked;
