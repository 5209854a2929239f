package org.cubeandconquer.sat4j.solver;

import java.io.Serializable;
import java.util.Arrays;
import org.cubeandconquer.api.Formula;
import org.sat4j.specs.IVecInt;

/**
 * Sat4j's pool of variables. Those up to a declared number are the user's, and later ones are for
 * encodings. A model names only the variables that a constraint or an assumption had used by then.
 */
final class Pool implements Serializable {
  private static final long serialVersionUID = 1;

  private int declared;
  private int largest;
  private int used;

  /** By variable: its place in the order of first use, from 1; or 0. */
  private int[] places = new int[0];

  /** Returns the largest of the user's variables. */
  int visible() {
    return declared == 0 ? largest : declared;
  }

  /** Returns the largest variable that is declared, reserved or used. */
  int largest() {
    return largest;
  }

  /** Returns how many variables are used, which marks this moment for {@link #wasUsed}. */
  int used() {
    return used;
  }

  boolean wasUsed(int variable, int moment) {
    return variable < places.length && places[variable] != 0 && places[variable] <= moment;
  }

  int declare(int count) {
    if (count < 0 || count > Formula.MAX_VARIABLE) {
      throw new IllegalArgumentException(
          "a solver has 0 to " + Formula.MAX_VARIABLE + " variables, not " + count);
    }
    declared = count;
    largest = Math.max(largest, count);
    return largest;
  }

  int nextFree(boolean reserve) {
    return reserve ? ++largest : largest + 1;
  }

  /** Returns a copy of a caller's literals, whose variables are used from now on. */
  int[] use(IVecInt given) {
    int[] literals = new int[given.size()];
    for (int i = 0; i < literals.length; i++) {
      literals[i] = given.get(i);
      if (literals[i] == 0 || Math.abs((long) literals[i]) > Formula.MAX_VARIABLE) {
        throw new IllegalArgumentException(literals[i] + " is no literal");
      }
    }
    for (int literal : literals) {
      use(Math.abs(literal));
    }
    return literals;
  }

  private void use(int variable) {
    if (variable >= places.length) {
      places = Arrays.copyOf(places, Math.max(largest, variable + variable / 2) + 1);
    }
    if (places[variable] == 0) {
      places[variable] = ++used;
      largest = Math.max(largest, variable);
    }
  }
}
