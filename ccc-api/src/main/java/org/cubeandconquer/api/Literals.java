package org.cubeandconquer.api;

/** The one check that an integer is a literal. */
final class Literals {
  private Literals() {}

  /** Returns the variable of a literal, or throws if it is none. */
  static int variableOf(int literal) {
    if (literal == 0 || literal > Formula.MAX_VARIABLE || literal < -Formula.MAX_VARIABLE) {
      throw new IllegalArgumentException(
          literal
              + " is no literal: use v or -v, for a variable v from 1 to "
              + Formula.MAX_VARIABLE);
    }
    return Math.abs(literal);
  }
}
