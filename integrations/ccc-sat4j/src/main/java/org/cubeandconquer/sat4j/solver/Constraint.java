package org.cubeandconquer.sat4j.solver;

import java.io.Serializable;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cubeandconquer.logic.Expr;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.VarMapper;

/** A constraint, and the handle by which a caller removes it. Its literals are DIMACS integers. */
abstract sealed class Constraint implements IConstr, Serializable permits Clause, Linear, Parity {
  private static final long serialVersionUID = 1;

  final int[] literals;

  /** Its place among all that its solver was ever given, from 1. */
  long number;

  boolean removed;

  /** Whether {@link Units} took a literal from it. */
  boolean gaveUnit;

  Constraint(int[] literals) {
    this.literals = literals;
  }

  /**
   * Adds the literals that it forces, given those so far. Returns false, and adds none, if it is
   * false.
   */
  abstract boolean force(Units units);

  /** Returns it as an expression, given that of each literal. It may have variables of its own. */
  abstract Expr toExpr(IntFunction<Expr> literal);

  /** Returns its text, given that of each literal. */
  abstract String text(IntFunction<String> literal);

  @Override
  public boolean learnt() {
    return false;
  }

  @Override
  public int size() {
    return literals.length;
  }

  /** Returns a literal in Sat4j's inner form, as its own constraints do. */
  @Override
  public int get(int i) {
    return LiteralsUtils.toInternal(literals[i]);
  }

  @Override
  public double getActivity() {
    return 0;
  }

  @Override
  public boolean canBePropagatedMultipleTimes() {
    return this instanceof Linear;
  }

  @Override
  public String toString(@Nullable VarMapper mapper) {
    return text(mapper == null ? Integer::toString : mapper::map);
  }

  @Override
  public String toString() {
    return toString(null);
  }

  final String joined(IntFunction<String> literal, String separator) {
    return String.join(separator, IntStream.of(literals).mapToObj(literal).toList());
  }
}
