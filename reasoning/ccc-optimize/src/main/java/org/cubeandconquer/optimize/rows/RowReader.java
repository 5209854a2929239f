package org.cubeandconquer.optimize.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.logic.encode.Clauses;
import org.cubeandconquer.logic.linear.AtMost;
import org.cubeandconquer.logic.linear.Sink;

/**
 * Makes rows of a problem's clauses and linear constraints. Variables keep their DIMACS numbers.
 */
public final class RowReader {
  /** A larger problem is left to the solvers: as rows, a literal takes about 50 bytes. */
  private static final int MOST_ENTRIES = 10_000_000;

  /** A row's condition weighs as much as its terms, and the two together must fit into a long. */
  private static final long LARGEST_TOTAL = Long.MAX_VALUE / 2;

  private final Rows.Builder builder;
  private final boolean[] inClause;

  private RowReader(int variables) {
    builder = new Rows.Builder(variables + 1);
    inClause = new boolean[2 * variables + 2];
  }

  /**
   * Returns the rows, with some more constraints; or nothing if they or their numbers are large.
   */
  public static Optional<Rows> read(Formula formula, Clauses clauses, List<AtMost> more) {
    List<Clauses.Conditional> linear = new ArrayList<>(clauses.linear());
    more.forEach(constraint -> linear.add(new Clauses.Conditional(Sink.TRUE, constraint)));
    if ((long) formula.literals() + formula.variables() > MOST_ENTRIES
        || linear.stream().anyMatch(row -> row.constraint().total > LARGEST_TOTAL)) {
      return Optional.empty();
    }
    RowReader reader = new RowReader(formula.variables());
    for (int clause = 0; clause < formula.clauses(); clause++) {
      if (!clauses.encodesLinear(clause)) {
        reader.add(formula, clause);
      }
    }
    linear.forEach(row -> reader.add(row.condition(), row.constraint()));
    return Optional.of(reader.builder.build());
  }

  static int litOf(int dimacs) {
    return dimacs > 0 ? 2 * dimacs : 1 - 2 * dimacs;
  }

  private void add(Formula formula, int clause) {
    int size = formula.size(clause);
    boolean tautology = false;
    for (int i = 0; i < size; i++) {
      int lit = litOf(formula.literal(clause, i));
      tautology |= inClause[lit ^ 1];
      if (!inClause[lit]) {
        inClause[lit] = true;
        builder.term(1, lit);
      }
    }
    for (int i = 0; i < size; i++) {
      inClause[litOf(formula.literal(clause, i))] = false;
    }
    builder.atLeast(tautology ? 0 : 1);
  }

  /** To stay within its bound, a sum must leave out the rest of its total. */
  private void add(int condition, AtMost constraint) {
    long degree = constraint.total - constraint.bound;
    if (condition != Sink.TRUE) {
      builder.term(degree, litOf(-condition));
    }
    for (int i = 0; i < constraint.literals.length; i++) {
      builder.term(constraint.weights[i], litOf(-constraint.literals[i]));
    }
    builder.atLeast(degree);
  }
}
