/**
 * Recovers XOR constraints from clauses, and solves them by Gaussian elimination. Variables that
 * occur only in XORs are eliminated; the rest get units, equivalences, or values to try first.
 */
@NullMarked
package org.cubeandconquer.structure.parity;

import org.jspecify.annotations.NullMarked;
