package org.cubeandconquer.logic.encode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.logic.linear.Sink;

/**
 * The clauses so far, which only grow. It also keeps the linear constraints whole, for searches
 * that do better with them than with their clauses.
 */
public final class Clauses {
  /** A linear constraint that holds if a literal, which may be {@link Sink#TRUE}, is true. */
  public record Conditional(int condition, AtMost constraint) {}

  private final Numbering numbering;
  private final Formula.Builder builder = Formula.builder();
  private final List<Conditional> linear = new ArrayList<>();
  private final BitSet ofLinear = new BitSet();
  private int count;
  final Sink sink;

  Clauses(Numbering numbering) {
    this.numbering = numbering;
    sink = new Sink(numbering::next, this::append);
  }

  /** Returns all clauses, in constant time. */
  public Formula formula() {
    return builder.declareVariables(numbering.largest()).build();
  }

  /** Gives a solver the clauses after those that it has, and returns how many it then has. */
  public static int give(Formula all, int given, IncrementalSolver solver) {
    if (given == 0) {
      solver.addFormula(all);
    } else {
      for (int clause = given; clause < all.clauses(); clause++) {
        solver.addClause(all.clause(clause));
      }
    }
    return all.clauses();
  }

  /** Returns the linear constraints that are more than a clause. */
  public List<Conditional> linear() {
    return linear;
  }

  /** Returns whether a clause is part of the encoding of one of {@link #linear}. */
  public boolean encodesLinear(int clause) {
    return ofLinear.get(clause);
  }

  void add(int condition, AtMost constraint) {
    int first = count;
    constraint.encode(condition, sink);
    if (count > first + 1) {
      linear.add(new Conditional(condition, constraint));
      ofLinear.set(first, count);
    }
  }

  void append(int[] clause, int size) {
    builder.add(clause, size);
    count++;
  }
}
