package org.cubeandconquer.logic.graph;

import java.util.function.Predicate;
import org.cubeandconquer.api.Model;

/** The values of expressions under one assignment. It uses no part of their encoding. */
public final class Evaluator extends Fold {
  private final Model model;
  private final Predicate<Object> trueNames;

  public Evaluator(Model model, Predicate<Object> trueNames) {
    this.model = model;
    this.trueNames = trueNames;
  }

  public boolean isTrue(Node node) {
    return of(node) != 0;
  }

  public long valueOf(Terms terms) {
    long sum = terms.constant();
    for (int i = 0; i < terms.size(); i++) {
      sum += terms.weight(i) * of(terms.node(i));
    }
    return sum;
  }

  @Override
  protected int combine(Node node) {
    boolean value =
        switch (node.kind()) {
          case NAME -> trueNames.test(node.name());
          case NUMBER -> model.satisfies(node.number());
          case NOT -> !isTrue(node.operand(0));
          case AND -> !hasOperand(node, false);
          case OR -> hasOperand(node, true);
          case XOR -> isTrue(node.operand(0)) != isTrue(node.operand(1));
          case IF_THEN_ELSE -> isTrue(node.operand(isTrue(node.operand(0)) ? 1 : 2));
          case AT_MOST -> trueWeight(node) <= node.bound();
        };
    return value ? 1 : 0;
  }

  private boolean hasOperand(Node node, boolean value) {
    for (int i = 0; i < node.size(); i++) {
      if (isTrue(node.operand(i)) == value) {
        return true;
      }
    }
    return false;
  }

  private long trueWeight(Node node) {
    long sum = 0;
    for (int i = 0; i < node.size(); i++) {
      sum += node.weight(i) * of(node.operand(i));
    }
    return sum;
  }
}
