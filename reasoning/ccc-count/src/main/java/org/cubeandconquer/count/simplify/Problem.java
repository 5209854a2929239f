package org.cubeandconquer.count.simplify;

import java.util.BitSet;
import org.cubeandconquer.count.solve.Cnf;

/**
 * What is to be counted. Nobody changes its sets.
 *
 * @param counted the variables that tell models apart
 * @param frozen the variables that may be assumed
 */
public record Problem(Cnf cnf, BitSet counted, BitSet frozen) {
  Problem with(Cnf other) {
    return new Problem(other, counted, frozen);
  }
}
