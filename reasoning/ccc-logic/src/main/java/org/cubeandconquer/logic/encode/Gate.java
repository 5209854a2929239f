package org.cubeandconquer.logic.encode;

import java.util.Arrays;
import java.util.Objects;
import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.logic.linear.Sink;
import org.jspecify.annotations.Nullable;

/** One connective over literals. Equal subformulas have equal gates. */
final class Gate {
  private enum Kind {
    AND,
    XOR,
    IF_THEN_ELSE,
    AT_MOST
  }

  private final Kind kind;
  private final int[] inputs;
  private final @Nullable AtMost linear;

  private Gate(Kind kind, int[] inputs, @Nullable AtMost linear) {
    this.kind = kind;
    this.inputs = inputs;
    this.linear = linear;
  }

  static Gate and(int[] inputs) {
    return new Gate(Kind.AND, inputs, null);
  }

  static Gate xor(int a, int b) {
    return new Gate(Kind.XOR, new int[] {a, b}, null);
  }

  static Gate ifThenElse(int condition, int ifTrue, int ifFalse) {
    return new Gate(Kind.IF_THEN_ELSE, new int[] {condition, ifTrue, ifFalse}, null);
  }

  static Gate of(AtMost linear) {
    return new Gate(Kind.AT_MOST, linear.literals, linear);
  }

  /** Returns whether recognisers need both directions of its definition to see it. */
  boolean isParity() {
    return kind == Kind.XOR;
  }

  /**
   * Adds clauses by which a literal implies that the gate has a value. Returns the literals whose
   * own definitions those lean on.
   */
  int[] encode(int condition, boolean value, Clauses clauses) {
    Sink sink = clauses.sink;
    int sign = value ? 1 : -1;
    if (linear != null) {
      AtMost constraint = value ? linear : linear.negation();
      clauses.add(condition, constraint);
      return Sink.negated(constraint.literals);
    } else if (kind == Kind.XOR) {
      sink.addIf(condition, inputs[0], sign * inputs[1]);
      sink.addIf(condition, -inputs[0], -sign * inputs[1]);
      return new int[] {inputs[0], -inputs[0], inputs[1], -inputs[1]};
    } else if (kind == Kind.IF_THEN_ELSE) {
      sink.addIf(condition, -inputs[0], sign * inputs[1]);
      sink.addIf(condition, inputs[0], sign * inputs[2]);
      return new int[] {inputs[0], -inputs[0], sign * inputs[1], sign * inputs[2]};
    } else if (value) {
      for (int input : inputs) {
        sink.addIf(condition, input);
      }
      return inputs;
    }
    int[] clause = Sink.negated(inputs);
    sink.addIf(condition, clause);
    return clause;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gate that
        && kind == that.kind
        && Arrays.equals(inputs, that.inputs)
        && Objects.equals(linear, that.linear);
  }

  @Override
  public int hashCode() {
    // Literals are small and close together, so a small multiplier would make many collisions.
    int hash = Objects.hashCode(linear);
    for (int input : inputs) {
      hash = (hash + input) * 0x9e3779b1;
    }
    return hash;
  }
}
