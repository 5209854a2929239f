package org.cubeandconquer.sat4j.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The model of the last call. What the caller does to the solver afterwards does not change it. */
final class LastModel {
  private final IntPredicate isTrue;
  private final int[] assumptions;
  private final Pool pool;
  private final int moment;
  private final Constraints constraints;
  private final long lastConstraint;
  private @Nullable Implicant implicant;

  LastModel(IntPredicate isTrue, int[] assumptions, Pool pool, Constraints constraints) {
    this.isTrue = isTrue;
    this.assumptions = assumptions;
    this.pool = pool;
    this.constraints = constraints;
    moment = pool.used();
    lastConstraint = constraints.added();
  }

  /** A variable that was not in use is false. */
  boolean satisfies(int literal) {
    return pool.wasUsed(Math.abs(literal), moment) ? isTrue.test(literal) : literal < 0;
  }

  /** Returns the true literals of the variables that were in use, up to the largest. */
  int[] literals(int largest) {
    int[] literals = new int[Math.min(largest, moment)];
    int size = 0;
    for (int variable = 1; variable <= largest; variable++) {
      if (pool.wasUsed(variable, moment)) {
        literals[size++] = isTrue.test(variable) ? variable : -variable;
      }
    }
    return size == literals.length ? literals : Arrays.copyOf(literals, size);
  }

  Implicant implicant() {
    if (implicant == null) {
      implicant =
          new Implicant(
              literals(pool.largest()), assumptions, constraints.between(0, lastConstraint));
    }
    return implicant;
  }
}
