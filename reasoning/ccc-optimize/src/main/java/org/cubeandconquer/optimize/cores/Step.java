package org.cubeandconquer.optimize.cores;

/**
 * One step of a {@link Reformulation}: of some terms, given by their indices, at least so many are
 * true. A step with a least number of 0 hardens its terms instead: they are too dear to be true.
 */
final class Step {
  final int[] terms;
  final int least;

  Step(int[] terms, int least) {
    this.terms = terms;
    this.least = least;
  }

  boolean hardens() {
    return least == 0;
  }
}
