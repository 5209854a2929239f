package org.cubeandconquer.cdcl.state;

import java.util.stream.IntStream;

/** The values of the user's variables that were fixed at the root and then released. */
public final class FixedValues {
  final NumberSet trueNumbers = new NumberSet(0);
  private final NumberSet falseNumbers = new NumberSet(0);

  /** Remembers that a user's literal is true. */
  void add(int dimacs) {
    (dimacs > 0 ? trueNumbers : falseNumbers).add(Math.abs(dimacs));
  }

  /** Returns whether a user's literal is remembered as true. */
  public boolean has(int dimacs) {
    return (dimacs > 0 ? trueNumbers : falseNumbers).contains(Math.abs(dimacs));
  }

  /** Returns the true literals. A variable that was named again is in the solver as well. */
  public IntStream literals() {
    return IntStream.concat(
        IntStream.of(trueNumbers.toArray()), IntStream.of(falseNumbers.toArray()).map(v -> -v));
  }
}
