/**
 * The checker's clauses and its unit propagation, which owe nothing to the solvers'. A {@code var}
 * is dense and counts from 1, a {@code lit} is twice its var plus 1 if negative, and a {@code ref}
 * names a stored clause.
 */
@NullMarked
package org.cubeandconquer.proof.clauses;

import org.jspecify.annotations.NullMarked;
