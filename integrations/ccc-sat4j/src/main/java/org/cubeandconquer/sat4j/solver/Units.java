package org.cubeandconquer.sat4j.solver;

import java.util.BitSet;
import org.sat4j.core.LiteralsUtils;

/**
 * The literals that constraints forced at the moment when they were added. Sat4j throws its {@code
 * ContradictionException} by these, and propagates no further before a search.
 */
final class Units {
  private final BitSet literals = new BitSet();

  boolean has(int literal) {
    return literals.get(LiteralsUtils.toInternal(literal));
  }

  void add(int literal, Constraint reason) {
    reason.gaveUnit |= !has(literal);
    literals.set(LiteralsUtils.toInternal(literal));
  }
}
