package org.cubeandconquer.logic.graph;

import com.google.common.math.LongMath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A constant, and the weight of each node that is true. The sizes of all these numbers add up
 * within a {@code long}, so no part of the sum overflows.
 */
public final class Terms {
  private final long[] weights;
  private final Node[] nodes;
  private final long constant;

  /** Keeps the arrays. */
  public Terms(long[] weights, Node[] nodes, long constant) {
    this.weights = weights;
    this.nodes = nodes;
    this.constant = constant;
  }

  public int size() {
    return nodes.length;
  }

  public long weight(int index) {
    return weights[index];
  }

  public Node node(int index) {
    return nodes[index];
  }

  public long constant() {
    return constant;
  }

  /** A bound beyond the range of a {@code long} says the same as one at its end. */
  public Node atMost(long bound) {
    return Node.atMost(weights, nodes, LongMath.saturatedSubtract(bound, constant));
  }

  public Node atLeast(long bound) {
    long[] negated = Arrays.stream(weights).map(weight -> -weight).toArray();
    return Node.atMost(negated, nodes, LongMath.saturatedSubtract(constant, bound));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms that
        && constant == that.constant
        && Arrays.equals(weights, that.weights)
        && Arrays.equals(nodes, that.nodes);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Long.hashCode(constant) + Arrays.hashCode(weights)) + Arrays.hashCode(nodes);
  }

  @Override
  public String toString() {
    return Printer.print(this);
  }
}
