/**
 * Reads DRAT, SR and LRAT proofs one step at a time. A proof's content tells whether it is binary,
 * and which formats it may have.
 */
@NullMarked
package org.cubeandconquer.proof.read;

import org.jspecify.annotations.NullMarked;
