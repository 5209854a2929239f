package org.cubeandconquer.api;

/**
 * A solver that keeps its clauses, and what it has learned, from one call to the next. It belongs
 * to one thread at a time.
 *
 * <p>Variables need no declaration. Any clause or assumption may name any variable at any time, and
 * the solver stays usable after a limit.
 *
 * <p>The standard solver has every method. Another provider's may lack {@link #newVariable}, the
 * scopes, the cardinality constraints, {@link #propagate} and {@link #formula}, which then throw
 * {@link UnsupportedOperationException}.
 */
public interface IncrementalSolver extends AutoCloseable {
  /**
   * Returns the standard CDCL solver, with default options. It needs only {@code ccc-cdcl} beside
   * this module.
   *
   * @throws IllegalStateException if that module is missing
   */
  static IncrementalSolver create() {
    return StandardSolvers.create();
  }

  /**
   * Returns the variable after the largest that the solver has been given or has returned. Models
   * hold it from now on.
   *
   * <pre>{@code
   * solver.addClause(1, -7);
   * int x = solver.newVariable(); // 8
   * }</pre>
   */
  default int newVariable() {
    throw lacks("newVariable");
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
   * Requires that at most {@code k} of the literals are true. One that is repeated counts each
   * time. The encoding is chosen by size; its helper variables take none of the caller's numbers,
   * and are in no model.
   *
   * <pre>{@code
   * solver.addAtMost(1, 1, 2, 3); // no two of 1, 2 and 3
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code k} is negative
   */
  default void addAtMost(int k, int... literals) {
    throw lacks("addAtMost");
  }

  /**
   * Requires that at least {@code k} of the literals are true, in the manner of {@link #addAtMost}.
   *
   * <pre>{@code
   * solver.addAtLeast(2, 1, 2, -3);
   * }</pre>
   */
  default void addAtLeast(int k, int... literals) {
    throw lacks("addAtLeast");
  }

  /**
   * Requires that exactly {@code k} of the literals are true, in the manner of {@link #addAtMost}.
   *
   * <pre>{@code
   * solver.addExactly(2, 1, 2, 3, 4);
   * long count = solver.allModels().stream().count(); // 6
   * }</pre>
   */
  default void addExactly(int k, int... literals) {
    addAtMost(k, literals);
    addAtLeast(k, literals);
  }

  /**
   * Opens a scope. The clauses and constraints that are added in it hold until its {@link #pop}.
   * Scopes nest.
   *
   * <pre>{@code
   * solver.addClause(1, 2);
   * solver.push();
   * solver.addClause(-1);
   * solver.solve(-2); // unsatisfiable
   * solver.pop();
   * solver.solve(-2); // satisfiable
   * }</pre>
   */
  default void push() {
    throw lacks("push");
  }

  /**
   * Closes the innermost scope of {@link #push}, and takes its clauses and constraints back.
   * Variables and preferred values stay, and so does what was learned without the scope's help.
   *
   * @throws IllegalStateException if no scope is open
   */
  default void pop() {
    throw lacks("pop");
  }

  /**
   * Asks for models in which these literals are true, until their negations are asked for. It
   * changes which model is found, and never whether one is; another provider's solver may ignore
   * it.
   *
   * <p>The standard solver tries the literals before all else, in the order in which they were last
   * given. So it gives one up only if the assumptions and the earlier ones rule it out. After a
   * call's first 100 conflicts, they are only the values that it tries first for their variables.
   *
   * <pre>{@code
   * solver.addClause(1, 2, 3);
   * solver.prefer(-1, -2, -3);
   * solver.solve(); // the model is [-1, -2, 3]
   * }</pre>
   */
  default void prefer(int... literals) {}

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
   * Solves the clauses under assumptions, within limits that hold for this call alone.
   *
   * <pre>{@code
   * solver.solve(Limits.NONE.withTime(Duration.ofSeconds(1)));
   * solver.solve(Limits.NONE.withConflicts(1000), 1, -2);
   * }</pre>
   */
  default Result solve(Limits limits, int... assumptions) {
    return solve(Cube.of(assumptions), limits);
  }

  /**
   * Solves as {@link #solve(Cube, Limits)} does, and blames no assumption that is not needed:
   * without any one of the failed ones, the others have a model. They keep their order. A smaller
   * core may exist elsewhere. The limits count for the whole search.
   *
   * <pre>{@code
   * solver.addClause(-1, -3);
   * solver.minimalCore(Cube.of(1, 2, 3), Limits.NONE); // unsatisfiable, and [1, 3] failed
   * }</pre>
   */
  default Result minimalCore(Cube assumptions, Limits limits) {
    return CoreSearch.run(new CallSeries(this, limits), assumptions);
  }

  /**
   * Finds the literals that are true in every model under the assumptions, which are among them.
   * The limits count for the whole search.
   *
   * <pre>{@code
   * solver.addClause(-1, 2);
   * solver.addClause(3, 4);
   * solver.backbone(Cube.of(1), Limits.NONE).literals(); // [1, 2]
   * }</pre>
   */
  default Backbone backbone(Cube assumptions, Limits limits) {
    return BackboneSearch.overAll(new CallSeries(this, limits), assumptions);
  }

  /**
   * Finds the part of {@link #backbone(Cube, Limits)} that speaks of the chosen variables, and
   * spends nothing on the others. A literal stands for its variable.
   *
   * <pre>{@code
   * solver.addClause(-1, 2);
   * solver.backbone(Cube.of(1), new int[] {2, 3}, Limits.NONE).literals(); // [2]
   * }</pre>
   */
  default Backbone backbone(Cube assumptions, int[] variables, Limits limits) {
    return BackboneSearch.over(new CallSeries(this, limits), assumptions, variables);
  }

  /**
   * Sets the assumptions in turn, with unit propagation and without search. Every literal that it
   * finds is true in every model under the assumptions. It uses the clauses as the solver holds
   * them, so what it finds may change once a search has learned and simplified. It asks no theory.
   *
   * <pre>{@code
   * solver.addClause(-1, 2);
   * solver.addClause(-2, -3);
   * solver.propagate(1).literals(); // [1, 2, -3]
   * solver.propagate(1, 3).conflict(); // true
   * }</pre>
   */
  default Propagation propagate(int... assumptions) {
    throw lacks("propagate");
  }

  /**
   * Returns the clauses that the solver holds, with those of open scopes and of cardinality
   * constraints. Helper variables get the numbers after the caller's largest. Apart from those, the
   * formula has exactly the solver's models; but it has of a theory only the clauses given so far.
   *
   * <p>The clauses are simplified by what the solver has found. It keeps a learned clause of one or
   * two literals for good, like a given one, so those are here too.
   *
   * <pre>{@code
   * solver.addAtMost(1, 1, 2, 3);
   * solver.formula().clauses(); // 3
   * }</pre>
   */
  default Formula formula() {
    throw lacks("formula");
  }

  /** Returns {@link #formula()} with all learned clauses, which leave its models as they are. */
  default Formula formulaWithLearned() {
    throw lacks("formulaWithLearned");
  }

  /**
   * Returns every model, over the variables from 1 to the largest that the solver has been given.
   *
   * <pre>{@code
   * solver.addClause(1, 2);
   * long count = solver.allModels().stream().count(); // 3
   * }</pre>
   */
  default Models allModels() {
    return allModels(Cube.EMPTY);
  }

  /** Returns those of {@link #allModels()} that satisfy the assumptions. */
  default Models allModels(Cube assumptions) {
    return Models.overAll(this, assumptions);
  }

  /**
   * Returns at most one model, since no variable is chosen.
   *
   * @deprecated It reads as every model, which is {@link #allModels()}.
   */
  @Deprecated(since = "1.1")
  default Models models() {
    return models(new int[0]);
  }

  /**
   * Returns one model for each way in which the chosen variables can be set. To choose all, call
   * {@link #allModels()}.
   */
  default Models models(int... variables) {
    return models(Cube.EMPTY, variables);
  }

  /** Returns one model for each way in which the chosen variables can be set under assumptions. */
  default Models models(Cube assumptions, int... variables) {
    return Models.over(this, assumptions, variables);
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

  private UnsupportedOperationException lacks(String method) {
    return new UnsupportedOperationException(
        getClass().getName()
            + " has no "
            + method
            + "; the solver of IncrementalSolver.create has");
  }
}
