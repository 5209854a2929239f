/**
 * Linear constraints over DIMACS literals, and their encodings as clauses. It knows nothing of
 * names.
 */
@NullMarked
package org.cubeandconquer.logic.linear;

import org.jspecify.annotations.NullMarked;
