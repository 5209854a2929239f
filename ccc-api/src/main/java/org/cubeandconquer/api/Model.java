package org.cubeandconquer.api;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable assignment to the variables 1 to {@link #variables}. Any other variable is false.
 */
public final class Model {
  private final int variables;
  private final BitSet trueVariables;

  private Model(int variables, BitSet trueVariables) {
    this.variables = variables;
    this.trueVariables = trueVariables;
  }

  /** Returns the model of {@code variables} variables in which bit {@code v} gives variable v. */
  public static Model of(int variables, BitSet trueVariables) {
    if (variables < 0 || variables > Formula.MAX_VARIABLE) {
      throw new IllegalArgumentException(
          "a model has 0 to " + Formula.MAX_VARIABLE + " variables, not " + variables);
    }
    BitSet copy = trueVariables.get(0, variables + 1);
    copy.clear(0);
    return new Model(variables, copy);
  }

  /** Returns the model that makes these literals true and the variables between them false. */
  public static Model of(int... literals) {
    BitSet trueVariables = new BitSet();
    int variables = 0;
    for (int literal : literals) {
      int variable = Literals.variableOf(literal);
      variables = Math.max(variables, variable);
      trueVariables.set(variable, literal > 0);
    }
    return new Model(variables, trueVariables);
  }

  /** Returns the number of variables. */
  public int variables() {
    return variables;
  }

  /** Returns whether a literal is true. */
  public boolean satisfies(int literal) {
    return trueVariables.get(Literals.variableOf(literal)) == (literal > 0);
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
    return of(count, trueVariables);
  }

  /** Returns a copy of the set of true variables. */
  public BitSet trueVariables() {
    return (BitSet) trueVariables.clone();
  }

  /** Returns the true literal of each variable, in order. */
  public int[] toArray() {
    int[] literals = new int[variables];
    Arrays.setAll(literals, i -> trueVariables.get(i + 1) ? i + 1 : -(i + 1));
    return literals;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that
        && variables == that.variables
        && trueVariables.equals(that.trueVariables);
  }

  @Override
  public int hashCode() {
    return 31 * variables + trueVariables.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
