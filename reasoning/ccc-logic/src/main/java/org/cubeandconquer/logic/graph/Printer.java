package org.cubeandconquer.logic.graph;

import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/** Writes an expression for people. It stops at a length, which also bounds its recursion. */
final class Printer {
  private static final int LONGEST = 400;

  private final StringBuilder text = new StringBuilder();

  private Printer() {}

  static String print(Node node) {
    Printer printer = new Printer();
    printer.add(node);
    return printer.result();
  }

  static String print(Terms terms) {
    Printer printer = new Printer();
    printer.addSum(terms.size(), terms::weight, terms::node);
    if (terms.constant() != 0 || terms.size() == 0) {
      printer.addNumber(terms.constant(), terms.size() == 0);
    }
    return printer.result();
  }

  private String result() {
    return isFull() ? text.substring(0, LONGEST) + "..." : text.toString();
  }

  private boolean isFull() {
    return text.length() > LONGEST;
  }

  private void add(Node node) {
    switch (node.kind()) {
      case NAME -> text.append(node.name());
      case NUMBER -> text.append('x').append(node.number());
      case NOT -> {
        text.append('!');
        add(node.operand(0));
      }
      case AND -> addJoined(node, "true", " & ");
      case OR -> addJoined(node, "false", " | ");
      case XOR -> addJoined(node, "false", " ^ ");
      case IF_THEN_ELSE -> addJoined(node, "", " ? ", " : ");
      case AT_MOST -> {
        text.append('(');
        addSum(node.size(), node::weight, node::operand);
        text.append(node.size() == 0 ? "0 <= " : " <= ").append(node.bound()).append(')');
      }
    }
  }

  private void addJoined(Node node, String ifEmpty, String... separators) {
    if (node.size() == 0) {
      text.append(ifEmpty);
      return;
    }
    for (int i = 0; i < node.size() && !isFull(); i++) {
      text.append(i == 0 ? "(" : separators[(i - 1) % separators.length]);
      add(node.operand(i));
    }
    text.append(')');
  }

  private void addSum(int size, IntToLongFunction weights, IntFunction<Node> nodes) {
    for (int i = 0; i < size && !isFull(); i++) {
      addNumber(weights.applyAsLong(i), i == 0);
      text.append(' ');
      add(nodes.apply(i));
    }
  }

  private void addNumber(long number, boolean first) {
    if (first) {
      text.append(number);
    } else {
      text.append(number < 0 ? " - " : " + ").append(Math.abs(number));
    }
  }
}
