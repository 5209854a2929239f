package org.cubeandconquer.logic.encode;

import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.graph.Node.Kind;
import org.cubeandconquer.logic.graph.Terms;
import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.logic.linear.Sink;

/**
 * Turns expressions into clauses. What is written as a conjunction of clauses and linear
 * constraints gets no variables for those. An expression that is refused has required nothing.
 */
public final class Encoder {
  /** A disjunction inside a clause is copied into it up to this size, and else shared. */
  private static final int MOST_COPIED = 16;

  public final Numbering numbering;
  public final Clauses clauses;
  private final Gates gates;

  /** A variable that is true, for where a constant will not do; 0 until it is needed. */
  private int truth;

  /** An expression and the value that it must have, with negations taken into the value. */
  private record Goal(Node node, boolean value) {
    static Goal of(Node node, boolean value) {
      return node.kind() == Kind.NOT ? new Goal(node.operand(0), !value) : new Goal(node, value);
    }

    boolean isConjunction() {
      return node.kind() == (value ? Kind.AND : Kind.OR);
    }

    boolean isDisjunction() {
      return node.kind() == (value ? Kind.OR : Kind.AND);
    }

    Goal part(int index) {
      return of(node.operand(index), value);
    }
  }

  public Encoder(Numbering numbering) {
    this.numbering = numbering;
    clauses = new Clauses(numbering);
    gates = new Gates(numbering, clauses);
  }

  /** Requires an expression wherever all of some literals are true. */
  public void require(Node node, int... conditions) {
    numbering.reserve(node.largestNumber());
    List<int[]> plain = new ArrayList<>();
    List<AtMost> linear = new ArrayList<>();
    for (Goal goal : conjuncts(node)) {
      if (goal.node.kind() == Kind.AT_MOST && conditions.length == 0) {
        AtMost constraint = gates.linear(goal.node);
        linear.add(goal.value ? constraint : constraint.negation());
      } else {
        plain.add(Ints.concat(clauseOf(goal), Sink.negated(conditions)));
      }
    }
    for (int[] clause : plain) {
      clauses.sink.add(clause);
      gates.define(clause);
    }
    linear.forEach(gates::require);
  }

  /** Requires the clauses of a formula if a literal, which may be {@link Sink#TRUE}, is true. */
  public void require(Formula formula, int condition) {
    formula.forEach(
        (clause, size) -> {
          for (int i = 0; i < size; i++) {
            numbering.ofNumber(Math.abs(clause[i]));
          }
        });
    numbering.reserve(formula.variables());
    if (condition == Sink.TRUE) {
      formula.forEach(clauses::append);
    } else {
      for (int i = 0; i < formula.clauses(); i++) {
        clauses.sink.addIf(condition, formula.clause(i));
      }
    }
  }

  /** Makes a literal false for good. */
  void retire(int selector) {
    clauses.sink.add(-selector);
  }

  /** Returns for each expression a literal that implies it, and that it allows to be true. */
  public int[] implicants(List<Node> nodes) {
    for (Node node : nodes) {
      numbering.reserve(node.largestNumber());
    }
    int[] literals = new int[nodes.size()];
    for (int i = 0; i < literals.length; i++) {
      int literal = gates.of(nodes.get(i));
      literals[i] = Math.abs(literal) == Sink.TRUE ? Integer.signum(literal) * truth() : literal;
    }
    gates.define(literals);
    return literals;
  }

  /** Keeps the DIMACS variables of a sum clear of the helpers of what is encoded before it. */
  public void reserve(Terms terms) {
    for (int i = 0; i < terms.size(); i++) {
      numbering.reserve(terms.node(i).largestNumber());
    }
  }

  /** Returns a sum over literals that is never below the given one, and can always equal it. */
  public Linear upperBound(Terms terms) {
    reserve(terms);
    Linear.Builder builder = new Linear.Builder().add(terms.constant(), Sink.TRUE);
    for (int i = 0; i < terms.size(); i++) {
      builder.add(terms.weight(i), gates.of(terms.node(i)));
    }
    Linear sum = builder.build();
    gates.define(Sink.negated(sum.literals));
    return sum;
  }

  private int truth() {
    if (truth == 0) {
      truth = numbering.next();
      clauses.sink.add(truth);
    }
    return truth;
  }

  private static List<Goal> conjuncts(Node root) {
    Goal whole = Goal.of(root, true);
    if (!whole.isConjunction()) {
      return List.of(whole);
    }
    List<Goal> conjuncts = new ArrayList<>();
    Set<Node> seenTrue = Sets.newIdentityHashSet();
    Set<Node> seenFalse = Sets.newIdentityHashSet();
    Deque<Goal> open = new ArrayDeque<>(List.of(whole));
    while (!open.isEmpty()) {
      Goal goal = open.pop();
      if (!(goal.value ? seenTrue : seenFalse).add(goal.node)) {
        continue;
      }
      if (goal.isConjunction()) {
        for (int i = goal.node.size() - 1; i >= 0; i--) {
          open.push(goal.part(i));
        }
      } else {
        conjuncts.add(goal);
      }
    }
    return conjuncts;
  }

  private int[] clauseOf(Goal goal) {
    if (!goal.isDisjunction()) {
      return new int[] {literalOf(goal)};
    }
    List<Integer> clause = new ArrayList<>();
    for (int i = 0; i < goal.node.size(); i++) {
      Goal part = goal.part(i);
      if (part.isDisjunction() && part.node.size() <= MOST_COPIED) {
        for (int j = 0; j < part.node.size(); j++) {
          clause.add(literalOf(part.part(j)));
        }
      } else {
        clause.add(literalOf(part));
      }
    }
    return Ints.toArray(clause);
  }

  private int literalOf(Goal goal) {
    return goal.value ? gates.of(goal.node) : -gates.of(goal.node);
  }
}
