/**
 * Three simplifiers for what resolution cannot do: counting, symmetry and parity. Each sifts the
 * formula first, and gives up early if it lacks the structure.
 */
@NullMarked
package org.cubeandconquer.structure;

import org.jspecify.annotations.NullMarked;
