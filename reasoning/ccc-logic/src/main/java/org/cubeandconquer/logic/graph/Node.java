package org.cubeandconquer.logic.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.cubeandconquer.api.Cube;
import org.jspecify.annotations.Nullable;

/** An immutable expression. Two are equal if they were built in the same way. */
public final class Node {
  /** What a node says of its operands. True and false are AND and OR of none. */
  public enum Kind {
    NAME,
    NUMBER,
    NOT,
    AND,
    OR,
    XOR,
    IF_THEN_ELSE,
    /** The weights of the true operands add up to at most the bound. */
    AT_MOST
  }

  /** A tree of up to so many nodes is cheaper to walk again than to look up. */
  private static final int SMALL = 32;

  private static final Node[] NO_OPERANDS = {};
  private static final long[] NO_WEIGHTS = {};

  private final Kind kind;
  private final Object label;
  private final Node[] operands;
  private final long[] weights;
  private final int hash;
  private final int treeSize;
  private final int largestNumber;

  /** The label is the name, the number or the bound; where there is none, it is the kind's name. */
  private Node(Kind kind, Object label, Node[] operands, long[] weights) {
    this.kind = kind;
    this.label = label;
    this.operands = operands;
    this.weights = weights;
    hash = 31 * (31 * label.hashCode() + Arrays.hashCode(operands)) + Arrays.hashCode(weights);
    int size = 1;
    int largest = kind == Kind.NUMBER ? number() : 0;
    for (Node operand : operands) {
      size = Math.min(SMALL + 1, size + operand.treeSize);
      largest = Math.max(largest, operand.largestNumber);
    }
    treeSize = size;
    largestNumber = largest;
  }

  public static Node named(Object name) {
    return new Node(Kind.NAME, name, NO_OPERANDS, NO_WEIGHTS);
  }

  public static Node literal(int dimacs) {
    int checked = Cube.of(dimacs).literal(0);
    Node variable = new Node(Kind.NUMBER, Math.abs(checked), NO_OPERANDS, NO_WEIGHTS);
    return dimacs > 0 ? variable : variable.not();
  }

  /** Returns a connective of operands, whose array it keeps. */
  public static Node of(Kind kind, Node... operands) {
    return new Node(kind, kind.name(), operands, NO_WEIGHTS);
  }

  /** The sizes of the weights must add up within a {@code long}. It keeps the arrays. */
  static Node atMost(long[] weights, Node[] operands, long bound) {
    return new Node(Kind.AT_MOST, bound, operands, weights);
  }

  public Node not() {
    return kind == Kind.NOT ? operands[0] : of(Kind.NOT, this);
  }

  public Kind kind() {
    return kind;
  }

  public Object name() {
    return label;
  }

  public int number() {
    return (Integer) label;
  }

  public long bound() {
    return (Long) label;
  }

  /** Returns the number of operands. */
  public int size() {
    return operands.length;
  }

  public Node operand(int index) {
    return operands[index];
  }

  public long weight(int index) {
    return weights[index];
  }

  /** Returns the largest DIMACS variable in it, or 0. */
  public int largestNumber() {
    return largestNumber;
  }

  /** Returns whether it is small enough for recursion. */
  public boolean isSmall() {
    return treeSize <= SMALL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Node that) || !looksLike(that)) {
      return false;
    }
    return operands.length == 0 || hasOperandsOf(that);
  }

  private boolean looksLike(Node that) {
    return hash == that.hash
        && kind == that.kind
        && label.equals(that.label)
        && operands.length == that.operands.length
        && Arrays.equals(weights, that.weights);
  }

  @SuppressWarnings("ReferenceEquality") // A shared part is compared once.
  private boolean hasOperandsOf(Node that) {
    IdentityHashMap<Node, Node> compared = new IdentityHashMap<>(2);
    Deque<Node[]> pairs = new ArrayDeque<>();
    pairs.push(new Node[] {this, that});
    while (!pairs.isEmpty()) {
      Node[] pair = pairs.pop();
      if (pair[0] != pair[1] && compared.put(pair[0], pair[1]) != pair[1]) {
        if (!pair[0].looksLike(pair[1])) {
          return false;
        }
        for (int i = 0; i < pair[0].size(); i++) {
          pairs.push(new Node[] {pair[0].operands[i], pair[1].operands[i]});
        }
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return Printer.print(this);
  }
}
