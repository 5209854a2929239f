package org.cubeandconquer.api;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable conjunction of literals, in the order in which they were decided or assumed. */
public final class Cube {
  /** The cube of no literals: the whole search space. */
  public static final Cube EMPTY = new Cube(new int[0]);

  private final int[] literals;

  private Cube(int[] literals) {
    this.literals = literals;
  }

  /** Returns the cube of these literals. */
  public static Cube of(int... literals) {
    int[] copy = literals.clone();
    for (int literal : copy) {
      Literals.variableOf(literal);
    }
    return new Cube(copy);
  }

  /** Returns the number of literals. */
  public int size() {
    return literals.length;
  }

  /** Returns whether the cube has no literal. */
  public boolean isEmpty() {
    return literals.length == 0;
  }

  /** Returns the literal at an index, from 0. */
  public int literal(int index) {
    return literals[index];
  }

  /** Returns whether the cube has this literal. */
  public boolean contains(int literal) {
    for (int own : literals) {
      if (own == literal) {
        return true;
      }
    }
    return false;
  }

  /** Returns a copy of the literals. */
  public int[] toArray() {
    return literals.clone();
  }

  /** Returns the clause that excludes exactly this cube. */
  public int[] negation() {
    int[] clause = new int[literals.length];
    for (int i = 0; i < clause.length; i++) {
      clause[i] = -literals[i];
    }
    return clause;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cube that && Arrays.equals(literals, that.literals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(literals);
  }

  @Override
  public String toString() {
    return Arrays.toString(literals);
  }
}
