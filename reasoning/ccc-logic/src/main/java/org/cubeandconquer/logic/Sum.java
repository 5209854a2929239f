package org.cubeandconquer.logic;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.cubeandconquer.logic.graph.Facade;
import org.cubeandconquer.logic.graph.Facades;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.graph.Terms;
import org.jspecify.annotations.Nullable;

/**
 * An immutable linear sum: a constant, and the weight of each expression that holds. It is one side
 * of a linear constraint, or an objective.
 *
 * <pre>{@code
 * Sum price = Sum.builder().add(900, sunroof).add(400, towBar).add(-250, sunroof.and(towBar)).build();
 * problem.require(price.atMost(1000));
 * }</pre>
 *
 * <p>Weights may have either sign. Their absolute values and the constant's must add up to at most
 * {@link Long#MAX_VALUE}, so that nothing can overflow.
 */
public final class Sum extends Facade<Terms> {
  private Sum(Terms terms) {
    super(terms);
  }

  /** Returns a builder whose sum is 0. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of expressions that hold. */
  public static Sum count(Collection<Expr> expressions) {
    Builder builder = builder();
    expressions.forEach(expression -> builder.add(1, expression));
    return builder.build();
  }

  /** Returns the sum with every sign changed. To minimise that is to maximise this one. */
  public Sum negate() {
    return builder().add(-1, this).build();
  }

  /** Returns that the sum is at most a bound. */
  public Expr atMost(long bound) {
    return new Expr(terms().atMost(bound));
  }

  /** Returns that the sum is at least a bound. */
  public Expr atLeast(long bound) {
    return new Expr(terms().atLeast(bound));
  }

  /** Returns that the sum has a value. */
  public Expr exactly(long value) {
    return atLeast(value).and(atMost(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum that && terms().equals(that.terms());
  }

  @Override
  public int hashCode() {
    return terms().hashCode();
  }

  /** Returns a text for people, such as {@code 3 a - 2 b + 1}, which is cut if it is long. */
  @Override
  public String toString() {
    return terms().toString();
  }

  Terms terms() {
    return Facades.inside(this);
  }

  /**
   * Collects terms. It stays usable after {@link #build}. A term that would let the sum overflow is
   * refused with an {@link ArithmeticException}, and leaves the builder as it was.
   */
  public static final class Builder {
    private final List<Long> weights = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private long constant;

    /** How much the absolute values may still grow. */
    private long room = Long.MAX_VALUE;

    private Builder() {}

    /** Adds a weight that counts if an expression holds. */
    public Builder add(long weight, Expr expression) {
      Node node = expression.node();
      take(weight, 1);
      weights.add(weight);
      nodes.add(node);
      return this;
    }

    /** Adds a weight that counts unless an expression holds: the price of a soft constraint. */
    public Builder addUnless(long weight, Expr expression) {
      return add(weight, expression.not());
    }

    /** Adds a constant. */
    public Builder add(long number) {
      take(number, 1);
      constant += number;
      return this;
    }

    /** Adds a multiple of another sum. */
    public Builder add(long factor, Sum sum) {
      Terms terms = sum.terms();
      long size = Math.abs(terms.constant());
      for (int i = 0; i < terms.size(); i++) {
        size += Math.abs(terms.weight(i));
      }
      take(factor, size);
      for (int i = 0; i < terms.size(); i++) {
        weights.add(factor * terms.weight(i));
        nodes.add(terms.node(i));
      }
      constant += factor * terms.constant();
      return this;
    }

    /** Returns the sum of the terms so far. */
    public Sum build() {
      return new Sum(new Terms(Longs.toArray(weights), nodes.toArray(new Node[0]), constant));
    }

    private void take(long factor, long size) {
      if (size > 0 && (factor > room / size || factor < -(room / size))) {
        throw new ArithmeticException(
            "the absolute values of a sum's weights may add up to at most " + Long.MAX_VALUE);
      }
      room -= Math.abs(factor) * size;
    }
  }
}
