/**
 * Checks DRAT proofs. A forward pass replays the steps unchecked up to a conflict, and a backward
 * pass undoes them and checks each lemma that the conflict depends on.
 */
@NullMarked
package org.cubeandconquer.proof.check;

import org.jspecify.annotations.NullMarked;
