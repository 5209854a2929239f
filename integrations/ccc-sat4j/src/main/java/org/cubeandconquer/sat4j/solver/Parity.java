package org.cubeandconquer.sat4j.solver;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.logic.Expr;

/** The number of true literals is even, or is odd. */
final class Parity extends Constraint {
  private static final long serialVersionUID = 1;

  private final boolean even;

  Parity(int[] literals, boolean even) {
    super(literals);
    this.even = even;
  }

  /** Sat4j's {@code addParity} cannot throw a contradiction, so this is left to the search. */
  @Override
  boolean force(Units units) {
    return true;
  }

  @Override
  Expr toExpr(IntFunction<Expr> literal) {
    Expr odd = IntStream.of(literals).mapToObj(literal).reduce(Expr.FALSE, Expr::xor);
    return even ? odd.not() : odd;
  }

  @Override
  String text(IntFunction<String> literal) {
    return joined(literal, " xor ") + " = " + !even;
  }

  @Override
  public String dump() {
    return toString();
  }
}
