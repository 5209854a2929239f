/**
 * Writes and checks LRAT proofs as streams. A check holds only the clauses that are not deleted.
 */
@NullMarked
package org.cubeandconquer.proof.lrat;

import org.jspecify.annotations.NullMarked;
