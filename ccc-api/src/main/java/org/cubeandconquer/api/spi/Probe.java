package org.cubeandconquer.api.spi;

/**
 * What assuming one literal did to the formula. The view is valid only while it is being scored.
 */
public interface Probe {
  /** Returns the literal that was assumed. */
  int literal();

  /** Returns the number of variables that it assigned, its own included. */
  int assignedVariables();

  /**
   * Returns the clauses that it shortened without satisfying them, weighted by how short they are
   * and how constrained their literals are.
   */
  double weightedNewClauses();
}
