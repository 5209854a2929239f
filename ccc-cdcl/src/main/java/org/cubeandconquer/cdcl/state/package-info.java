/**
 * What every technique works on: variables, clauses, watches, the trail, propagation and the proof.
 * A {@code var} counts from 0, its {@code lit}s are 2·var and the negation 2·var + 1, a {@code ref}
 * is a clause's place in the arena, and {@code dimacs} is a literal as the user knows it.
 */
@NullMarked
package org.cubeandconquer.cdcl.state;

import org.jspecify.annotations.NullMarked;
