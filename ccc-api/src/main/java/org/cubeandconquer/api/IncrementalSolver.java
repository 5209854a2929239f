package org.cubeandconquer.api;

import java.util.List;
import java.util.ServiceLoader;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;

/**
 * A solver that keeps its clauses, and what it has learned, from one call to the next. It belongs
 * to one thread at a time.
 *
 * <p>Variables need no declaration. Any clause or assumption may name any variable at any time, and
 * the solver stays usable after a limit.
 */
public interface IncrementalSolver extends AutoCloseable {
  /**
   * Returns the standard CDCL solver, with default options. It needs only {@code ccc-cdcl} beside
   * this module.
   *
   * @throws IllegalStateException if that module is missing
   */
  static IncrementalSolver create() {
    // The thread's context class loader does not see into a module layer or a child loader.
    for (ServiceLoader<CdclProvider> providers :
        List.of(
            ServiceLoader.load(CdclProvider.class),
            ServiceLoader.load(CdclProvider.class, CdclProvider.class.getClassLoader()))) {
      for (CdclProvider provider : providers) {
        if (provider.name().equals("standard")) {
          return provider.create(Context.DEFAULT);
        }
      }
    }
    throw new IllegalStateException(
        "no CDCL solver was found; put ccc-cdcl on the module path or the class path");
  }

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

  /** Returns one model for each way in which the chosen variables can be set. */
  default Models models(int... variables) {
    return models(Cube.EMPTY, variables);
  }

  /** Returns one model for each way in which the chosen variables can be set under assumptions. */
  default Models models(Cube assumptions, int... variables) {
    return new Models(this, assumptions, variables);
  }

  /**
   * Hints that a cube was refuted and that the search moves elsewhere: a good moment to reset the
   * restart schedule and to shrink the clause database.
   */
  default void cubeRefuted() {}

  /**
   * Hints that memory is short: the solver should give back what it can, such as learned clauses.
   */
  default void shed() {}

  /**
   * Returns the work of all calls so far, in the unit of {@link Limits#WORK_PER_SECOND}. It must
   * not depend on time.
   */
  long work();

  /**
   * Returns the counts of all calls so far. A limit on conflicts that spans several calls needs
   * {@link Statistics#CONFLICTS} among them.
   */
  default Statistics statistics() {
    return Statistics.EMPTY;
  }

  /** Frees what the solver holds. */
  @Override
  default void close() {}
}
