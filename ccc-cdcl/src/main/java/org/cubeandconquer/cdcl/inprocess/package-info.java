/**
 * Decides when the clauses are simplified, by which techniques, and with how much effort. The
 * techniques are in the packages {@code probe}, {@code equivalence} and {@code eliminate}.
 */
@NullMarked
package org.cubeandconquer.cdcl.inprocess;

import org.jspecify.annotations.NullMarked;
