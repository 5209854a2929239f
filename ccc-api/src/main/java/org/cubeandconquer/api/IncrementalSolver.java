package org.cubeandconquer.api;

/**
 * A solver that keeps its clauses, and what it has learned, from one call to the next. It belongs
 * to one thread at a time.
 *
 * <p>Variables need no declaration. Any clause or assumption may name any variable at any time, and
 * the solver stays usable after a limit.
 */
public interface IncrementalSolver extends AutoCloseable {
  /** Adds a clause. */
  void addClause(int... literals);

  /** Adds the clauses of a formula. This does no search, and may put the work off until a call. */
  default void addFormula(Formula formula) {
    for (int clause = 0; clause < formula.clauses(); clause++) {
      addClause(formula.clause(clause));
    }
  }

  /**
   * Solves the clauses under assumptions. Calls whose assumptions share a prefix are cheap, which
   * is how a solver follows a cube that grows and shrinks.
   */
  Result solve(Cube assumptions, Limits limits);

  /** Solves the clauses under assumptions, without limits. */
  default Result solve(int... assumptions) {
    return solve(Cube.of(assumptions), Limits.NONE);
  }

  /**
   * Hints that a cube was refuted and that the search moves elsewhere: a good moment to reset the
   * restart schedule and to shrink the clause database.
   */
  default void cubeRefuted() {}

  /**
   * Returns the work of all calls so far, in the unit of {@link Limits#WORK_PER_SECOND}. It must
   * not depend on time.
   */
  long work();

  /** Returns the counts of all calls so far. */
  default Statistics statistics() {
    return Statistics.EMPTY;
  }

  /** Frees what the solver holds. */
  @Override
  default void close() {}
}
