package org.cubeandconquer.sat4j.solver;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.logic.Expr;

/** At least one literal is true. They are as the caller gave them, so they may repeat. */
final class Clause extends Constraint {
  private static final long serialVersionUID = 1;

  Clause(int[] literals) {
    super(literals);
  }

  @Override
  boolean force(Units units) {
    int open = 0;
    for (int literal : literals) {
      if (!units.has(-literal) && literal != open) {
        if (open != 0) {
          return true;
        }
        open = literal;
      }
    }
    if (open != 0) {
      units.add(open, this);
    }
    return open != 0;
  }

  @Override
  Expr toExpr(IntFunction<Expr> literal) {
    return Expr.anyOf(IntStream.of(literals).mapToObj(literal).toList());
  }

  @Override
  String text(IntFunction<String> literal) {
    return joined(literal, " ");
  }

  @Override
  public String dump() {
    return this + " 0";
  }
}
