package org.cubeandconquer.logic.linear;

import java.util.function.IntSupplier;
import org.cubeandconquer.api.ClauseConsumer;

/**
 * Where an encoding gets its helper variables and puts its clauses. Clauses may hold {@link #TRUE}
 * and {@link #FALSE}, which spares every encoding its special cases.
 */
public final class Sink {
  /** The literal that is always true. It is no variable's. */
  public static final int TRUE = Integer.MAX_VALUE;

  /** The negation of {@link #TRUE}. */
  public static final int FALSE = -TRUE;

  private final IntSupplier variables;
  private final ClauseConsumer clauses;
  private int[] buffer = new int[16];

  public Sink(IntSupplier variables, ClauseConsumer clauses) {
    this.variables = variables;
    this.clauses = clauses;
  }

  public int newVariable() {
    return variables.getAsInt();
  }

  public void add(int... clause) {
    addIf(TRUE, clause);
  }

  /** Adds a clause that need hold only if a literal is true. */
  public void addIf(int condition, int... clause) {
    if (condition == FALSE) {
      return;
    }
    if (buffer.length <= clause.length) {
      buffer = new int[2 * clause.length];
    }
    int size = 0;
    for (int literal : clause) {
      if (literal == TRUE) {
        return;
      }
      buffer[size] = literal;
      size += literal == FALSE ? 0 : 1;
    }
    buffer[size] = -condition;
    clauses.accept(buffer, condition == TRUE ? size : size + 1);
  }

  /** Returns a new array of the literals' negations. */
  public static int[] negated(int... literals) {
    int[] negations = new int[literals.length];
    for (int i = 0; i < literals.length; i++) {
      negations[i] = -literals[i];
    }
    return negations;
  }
}
