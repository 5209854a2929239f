package org.cubeandconquer.logic;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Arrays;
import java.util.Collection;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.logic.encode.Encoder;
import org.cubeandconquer.logic.encode.Numbering;
import org.cubeandconquer.logic.graph.Facade;
import org.cubeandconquer.logic.graph.Facades;
import org.cubeandconquer.logic.graph.Node;
import org.cubeandconquer.logic.graph.Node.Kind;
import org.jspecify.annotations.Nullable;

/**
 * An immutable statement about Boolean variables. Any expression may stand inside another, to any
 * depth, and in any number of problems. Two are equal if they were built in the same way.
 *
 * <pre>{@code
 * Expr petrol = Expr.variable("petrol"), electric = Expr.variable("electric");
 * Expr rule = Expr.variable("tow bar").implies(electric.not()).and(petrol.xor(electric));
 * }</pre>
 *
 * <p>{@link Sum} makes linear constraints.
 */
public final class Expr extends Facade<Node> {
  /** The expression that always holds. */
  public static final Expr TRUE = allOf();

  /** The expression that never holds. */
  public static final Expr FALSE = anyOf();

  Expr(Node node) {
    super(node);
  }

  /**
   * Returns the variable of a name. That may be any immutable object, such as a string or a record;
   * equal names mean the same variable.
   */
  public static Expr variable(Object name) {
    return new Expr(Node.named(checkNotNull(name, "a variable needs a name")));
  }

  /**
   * Returns a DIMACS literal. Its variable keeps its number in a problem's clauses and models.
   * Names and helper variables take the numbers after the largest so far, so a {@link Problem}
   * refuses a number that comes too late: see {@link
   * Problem#require(org.cubeandconquer.api.Formula)}.
   */
  public static Expr literal(int dimacs) {
    return new Expr(Node.literal(dimacs));
  }

  /** Returns the conjunction, which holds if there is no operand. */
  public static Expr allOf(Expr... operands) {
    return allOf(Arrays.asList(operands));
  }

  /** Returns the conjunction, which holds if there is no operand. */
  public static Expr allOf(Collection<Expr> operands) {
    return of(Kind.AND, operands);
  }

  /** Returns the disjunction, which does not hold if there is no operand. */
  public static Expr anyOf(Expr... operands) {
    return anyOf(Arrays.asList(operands));
  }

  /** Returns the disjunction, which does not hold if there is no operand. */
  public static Expr anyOf(Collection<Expr> operands) {
    return of(Kind.OR, operands);
  }

  /** Returns that at most {@code k} operands hold. One that is repeated counts each time. */
  public static Expr atMost(int k, Expr... operands) {
    return atMost(k, Arrays.asList(operands));
  }

  /** Returns that at most {@code k} operands hold. One that is repeated counts each time. */
  public static Expr atMost(int k, Collection<Expr> operands) {
    return Sum.count(operands).atMost(k);
  }

  /** Returns that at least {@code k} operands hold. One that is repeated counts each time. */
  public static Expr atLeast(int k, Expr... operands) {
    return atLeast(k, Arrays.asList(operands));
  }

  /** Returns that at least {@code k} operands hold. One that is repeated counts each time. */
  public static Expr atLeast(int k, Collection<Expr> operands) {
    return Sum.count(operands).atLeast(k);
  }

  /** Returns that exactly {@code k} operands hold. One that is repeated counts each time. */
  public static Expr exactly(int k, Expr... operands) {
    return exactly(k, Arrays.asList(operands));
  }

  /** Returns that exactly {@code k} operands hold. One that is repeated counts each time. */
  public static Expr exactly(int k, Collection<Expr> operands) {
    return Sum.count(operands).exactly(k);
  }

  /** Returns what holds as the second operand does if the first holds, and else as the third. */
  public static Expr ifThenElse(Expr condition, Expr ifTrue, Expr ifFalse) {
    return new Expr(Node.of(Kind.IF_THEN_ELSE, condition.node(), ifTrue.node(), ifFalse.node()));
  }

  /** Returns the negation. */
  public Expr not() {
    return new Expr(node().not());
  }

  /** Returns that both hold. */
  public Expr and(Expr other) {
    return new Expr(Node.of(Kind.AND, node(), other.node()));
  }

  /** Returns that one holds, or both. */
  public Expr or(Expr other) {
    return new Expr(Node.of(Kind.OR, node(), other.node()));
  }

  /** Returns that the other holds if this one does. */
  public Expr implies(Expr other) {
    return not().or(other);
  }

  /** Returns that both hold or neither does. */
  public Expr iff(Expr other) {
    return xor(other).not();
  }

  /** Returns that one holds and the other does not. */
  public Expr xor(Expr other) {
    return new Expr(Node.of(Kind.XOR, node(), other.node()));
  }

  /**
   * Adds this expression's clauses to a solver of the caller's, in its innermost scope. Its
   * variables must be {@link #literal}s. Helper variables take the solver's next free numbers, so
   * from then on take your own from {@link IncrementalSolver#newVariable}.
   *
   * @throws IllegalArgumentException if it holds a named variable
   */
  public void addTo(IncrementalSolver solver) {
    Encoder encoder = new Encoder(new Numbering(solver::newVariable));
    encoder.require(node());
    encoder
        .clauses
        .formula()
        .forEach((clause, size) -> solver.addClause(Arrays.copyOf(clause, size)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Expr that && node().equals(that.node());
  }

  @Override
  public int hashCode() {
    return node().hashCode();
  }

  /** Returns a text for people, such as {@code (!a | b)}, which is cut if it is long. */
  @Override
  public String toString() {
    return node().toString();
  }

  Node node() {
    return Facades.inside(this);
  }

  private static Expr of(Kind kind, Collection<Expr> operands) {
    Node[] nodes = new Node[operands.size()];
    int size = 0;
    for (Expr operand : operands) {
      nodes[size++] = operand.node();
    }
    return new Expr(size == 1 ? nodes[0] : Node.of(kind, nodes));
  }
}
