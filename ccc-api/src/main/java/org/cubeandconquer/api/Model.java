package org.cubeandconquer.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable assignment to the variables 1 to {@link #variables}. Any other variable is false.
 */
public final class Model {
  private static final int[] NONE = {};
  private static final int HASH_FACTOR = 0x9e3779b9;

  private final int variables;

  /** The true variables, but for those that are {@link #far}. */
  private final BitSet near;

  /** In ascending order, the true variables that are too large to give every number a bit. */
  private final int[] far;

  private Model(int variables, BitSet near, int[] far) {
    this.variables = variables;
    this.near = near;
    this.far = far;
  }

  /** Returns the model of {@code variables} variables in which bit {@code v} gives variable v. */
  public static Model of(int variables, BitSet trueVariables) {
    if (variables < 0 || variables > Formula.MAX_VARIABLE) {
      throw new IllegalArgumentException(
          "a model has 0 to " + Formula.MAX_VARIABLE + " variables, not " + variables);
    }
    BitSet copy = trueVariables.get(0, variables + 1);
    copy.clear(0);
    return new Model(variables, copy, NONE);
  }

  /**
   * Returns the model that makes these literals true and the variables between them false. Of two
   * literals of one variable, the later counts. Gaps between the numbers cost nothing.
   */
  public static Model of(int... literals) {
    long largestNear = (long) Long.SIZE * (literals.length + 1);
    BitSet near = new BitSet();
    int variables = 0;
    for (int literal : literals) {
      int variable = Literals.variableOf(literal);
      variables = Math.max(variables, variable);
      if (variable <= largestNear) {
        near.set(variable, literal > 0);
      }
    }
    return new Model(
        variables, near, variables <= largestNear ? NONE : trueAbove(largestNear, literals));
  }

  /** Returns in ascending order the variables above a bound whose last literal is positive. */
  private static int[] trueAbove(long bound, int[] literals) {
    long[] mentions = new long[literals.length];
    Arrays.setAll(mentions, i -> (long) Math.abs(literals[i]) << Integer.SIZE | i);
    Arrays.sort(mentions);
    int[] found = new int[literals.length];
    int size = 0;
    for (long mention : mentions) {
      int literal = literals[(int) mention];
      if (size > 0 && found[size - 1] == Math.abs(literal)) {
        size--;
      }
      if (literal > bound) {
        found[size++] = literal;
      }
    }
    return Arrays.copyOf(found, size);
  }

  /** Returns the number of variables. */
  public int variables() {
    return variables;
  }

  /** Returns whether a literal is true. */
  public boolean satisfies(int literal) {
    return isTrue(Literals.variableOf(literal)) == (literal > 0);
  }

  /** Returns whether every literal of a cube is true. */
  public boolean satisfies(Cube cube) {
    for (int i = 0; i < cube.size(); i++) {
      if (!satisfies(cube.literal(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns this model cut, or padded with false variables, to a number of variables. */
  public Model resized(int count) {
    Model cut = of(count, near);
    return far.length == 0
        ? cut
        : new Model(count, cut.near, IntStream.of(far).filter(v -> v <= count).toArray());
  }

  /** Returns a copy of the set of true variables. */
  public BitSet trueVariables() {
    BitSet all = (BitSet) near.clone();
    for (int variable : far) {
      all.set(variable);
    }
    return all;
  }

  /** Returns the true literal of each variable, in order. */
  public int[] toArray() {
    int[] literals = new int[variables];
    Arrays.setAll(literals, i -> isTrue(i + 1) ? i + 1 : -(i + 1));
    return literals;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that
        && variables == that.variables
        && (far.length + that.far.length == 0
            ? near.equals(that.near)
            : Arrays.equals(ascending().toArray(), that.ascending().toArray()));
  }

  @Override
  public int hashCode() {
    int hash = variables;
    for (int v = near.nextSetBit(0); v >= 0; v = near.nextSetBit(v + 1)) {
      hash = HASH_FACTOR * hash + v;
    }
    for (int variable : far) {
      hash = HASH_FACTOR * hash + variable;
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }

  private boolean isTrue(int variable) {
    return near.get(variable) || (far.length > 0 && Arrays.binarySearch(far, variable) >= 0);
  }

  private IntStream ascending() {
    return IntStream.concat(near.stream(), IntStream.of(far));
  }
}
