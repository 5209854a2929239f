package org.cubeandconquer.logic.encode;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.cubeandconquer.logic.graph.Fold;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.logic.linear.Sink;

/**
 * Gives each distinct subformula a literal (Tseitin, 1968), or one of {@link Sink}'s constants. The
 * clauses by which a literal implies its subformula are added only once something leans on that
 * direction (Plaisted and Greenbaum, 1986).
 */
final class Gates extends Fold {
  private final Numbering numbering;
  private final Clauses clauses;
  private final Map<Gate, Integer> literals = new HashMap<>();

  /** The gate of each literal that does not imply its subformula yet. */
  private final Map<Integer, Gate> undefined = new HashMap<>();

  private final Deque<Integer> needed = new ArrayDeque<>();

  Gates(Numbering numbering, Clauses clauses) {
    this.numbering = numbering;
    this.clauses = clauses;
  }

  /** Sees to it that these literals imply their subformulas. */
  void define(int... roots) {
    need(roots);
    while (!needed.isEmpty()) {
      int literal = needed.pop();
      Gate gate = undefined.remove(literal);
      if (gate != null) {
        need(gate.encode(literal, literal > 0, clauses));
        if (gate.isParity()) {
          need(-literal);
        }
      }
    }
  }

  private void need(int... roots) {
    for (int i = roots.length - 1; i >= 0 && !undefined.isEmpty(); i--) {
      needed.push(roots[i]);
    }
  }

  /** Requires a linear constraint for good, which takes no variable for its value. */
  void require(AtMost constraint) {
    Gate gate = Gate.of(constraint);
    Integer literal = literals.putIfAbsent(gate, Sink.TRUE);
    if (literal == null) {
      define(gate.encode(Sink.TRUE, true, clauses));
    } else {
      clauses.sink.add(literal);
      define(literal);
    }
  }

  @Override
  protected int combine(Node node) {
    return switch (node.kind()) {
      case NAME -> numbering.ofName(node.name());
      case NUMBER -> numbering.ofNumber(node.number());
      case NOT -> -of(node.operand(0));
      case AND -> and(operands(node));
      case OR -> -and(Sink.negated(operands(node)));
      case XOR -> xor(of(node.operand(0)), of(node.operand(1)));
      case IF_THEN_ELSE ->
          ifThenElse(of(node.operand(0)), of(node.operand(1)), of(node.operand(2)));
      case AT_MOST -> atMost(linear(node));
    };
  }

  AtMost linear(Node node) {
    Linear.Builder sum = new Linear.Builder();
    for (int i = 0; i < node.size(); i++) {
      sum.add(node.weight(i), of(node.operand(i)));
    }
    return sum.build().atMost(node.bound());
  }

  private int[] operands(Node node) {
    int[] operands = new int[node.size()];
    Arrays.setAll(operands, i -> of(node.operand(i)));
    return operands;
  }

  private int and(int... inputs) {
    Arrays.sort(inputs);
    int size = 0;
    for (int input : inputs) {
      if (input != Sink.TRUE && (size == 0 || inputs[size - 1] != input)) {
        inputs[size++] = input;
      }
    }
    if (size == 0) {
      return Sink.TRUE;
    }
    return size == 1 || inputs[0] == Sink.FALSE
        ? inputs[0]
        : literalOf(Gate.and(Arrays.copyOf(inputs, size)));
  }

  private int xor(int a, int b) {
    int sign = Integer.signum(a) * Integer.signum(b);
    int low = Math.min(Math.abs(a), Math.abs(b));
    int high = Math.max(Math.abs(a), Math.abs(b));
    if (low == high) {
      return sign * Sink.FALSE;
    }
    return sign * (high == Sink.TRUE ? -low : literalOf(Gate.xor(low, high)));
  }

  private int ifThenElse(int condition, int ifTrue, int ifFalse) {
    if (condition < 0) {
      return ifThenElse(-condition, ifFalse, ifTrue);
    }
    return condition == Sink.TRUE || ifTrue == ifFalse
        ? ifTrue
        : literalOf(Gate.ifThenElse(condition, ifTrue, ifFalse));
  }

  private int atMost(AtMost constraint) {
    if (constraint.bound < 0 || constraint.bound == constraint.total) {
      return constraint.bound < 0 ? Sink.FALSE : Sink.TRUE;
    }
    return constraint.isClause()
        ? -and(constraint.literals.clone())
        : literalOf(Gate.of(constraint));
  }

  private int literalOf(Gate gate) {
    Integer literal = literals.get(gate);
    if (literal == null) {
      literal = numbering.next();
      literals.put(gate, literal);
      undefined.put(literal, gate);
      undefined.put(-literal, gate);
    }
    return literal;
  }
}
