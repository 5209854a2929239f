package org.cubeandconquer.lookahead;

import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.lookahead.path.IntStack;
import org.cubeandconquer.lookahead.path.Trail;

/**
 * What examining a node found.
 *
 * @param finding is not {@link Finding.Stopped}
 * @param ifPositive of a split: the literals that its variable was seen to imply, which spare the
 *     child their propagation
 * @param ifNegative the same for its negation
 */
record Outcome(Finding finding, IntStack ifPositive, IntStack ifNegative) {
  static Outcome of(Finding finding) {
    IntStack none = new IntStack();
    return new Outcome(finding, none, none);
  }

  /** Assigns what the next literal of the path is known to imply; returns false at a conflict. */
  boolean assignImplied(int dimacs, Trail trail) {
    boolean consistent = true;
    if (finding instanceof Finding.Split split && split.variable() == Math.abs(dimacs)) {
      IntStack implied = dimacs > 0 ? ifPositive : ifNegative;
      for (int i = 0; i < implied.size(); i++) {
        consistent &= trail.assign(implied.get(i));
      }
    }
    return consistent;
  }
}
