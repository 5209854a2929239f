/**
 * Reads DRAT proofs one step at a time. Whether a proof is binary or text is told from its content.
 */
@NullMarked
package org.cubeandconquer.proof.read;

import org.jspecify.annotations.NullMarked;
