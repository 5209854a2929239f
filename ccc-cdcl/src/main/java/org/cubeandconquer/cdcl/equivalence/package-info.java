/**
 * Finds literals that are equivalent, by the structure of gates or by solving, and records each
 * pair as two binary clauses. Substitution then keeps one literal of each class.
 */
@NullMarked
package org.cubeandconquer.cdcl.equivalence;

import org.jspecify.annotations.NullMarked;
