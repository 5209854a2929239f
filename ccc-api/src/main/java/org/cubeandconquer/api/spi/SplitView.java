package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Cube;

/**
 * The node that is about to be split, after unit propagation. The view is valid only during the
 * call that it is given to. Variables and literals are those of DIMACS.
 */
public interface SplitView {
  /** Returns the literals on the path from the root, in order. A given cube's come first. */
  Cube cube();

  /** Returns the number of literals in the cube. */
  default int depth() {
    return cube().size();
  }

  /** Returns whether a literal is in the cube, or lookahead has found that it must hold here. */
  boolean isTrue(int literal);

  /**
   * Returns whether the node can be split on a variable: it occurs in the simplified formula, it
   * has no value here, and the user allows splits on it. Any integer may be asked about.
   */
  boolean canSplit(int variable);
}
