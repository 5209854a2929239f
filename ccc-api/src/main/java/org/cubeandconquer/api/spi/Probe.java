package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Cube;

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

  /**
   * Returns the cube under which the literal was assumed, as {@link SplitView#cube} does. It is
   * empty if a plugin's lookahead solver does not tell.
   */
  default Cube cube() {
    return Cube.EMPTY;
  }
}
