package org.cubeandconquer.engine.solvers;

import java.util.OptionalInt;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Run;
import org.jspecify.annotations.Nullable;

/** A CDCL solver. One thread uses it at a time. */
public final class Conqueror {
  private final Run run;
  private final IncrementalSolver solver;
  private final ProofLog log;
  private final @Nullable Port port;
  private int loaded;
  private long work;
  private int sheddings;

  Conqueror(Run run, IncrementalSolver solver, ProofLog log, @Nullable Port port) {
    this.run = run;
    this.solver = solver;
    this.log = log;
    this.port = port;
    sheddings = run.memory().sheddings();
  }

  /** Adds the clauses that it lacks. Each formula that it is given extends the one before. */
  void load(Formula formula) {
    if (loaded == 0) {
      solver.addFormula(formula);
    } else {
      for (int clause = loaded; clause < formula.clauses(); clause++) {
        solver.addClause(formula.clause(clause));
      }
    }
    loaded = formula.clauses();
  }

  /** Adds a clause that is in the proof. */
  public void addLemma(int[] clause) {
    solver.addClause(clause);
  }

  public ProofLog log() {
    return log;
  }

  public long work() {
    return work;
  }

  public long conflicts() {
    return solver.statistics().get(Statistics.CONFLICTS);
  }

  /**
   * Solves a cube. A model, or a refutation of the whole formula, ends the run.
   *
   * @return the size of the shortest prefix of the cube that it refuted, or nothing
   */
  public OptionalInt solve(Cube cube, Limits limits) {
    Result result = ask(cube, limits);
    if (result instanceof Result.Satisfiable satisfiable) {
      run.satisfied(Solvers.inCube(satisfiable.model(), cube, "CDCL solver"));
    } else if (result instanceof Result.Unsatisfiable refuted) {
      if (!refuted.failed().isEmpty()) {
        int prefix = Solvers.prefixWith(refuted.failed(), cube, "CDCL solver");
        share(refuted.failed(), cube);
        solver.cubeRefuted();
        return OptionalInt.of(prefix);
      }
      run.refuted(log);
    }
    return OptionalInt.empty();
  }

  /** Solves a cube, and leaves it to the caller to act on the result. */
  public Result ask(Cube cube, Limits limits) {
    shedIfAsked();
    long conflictsBefore = run.countsConflicts() ? conflicts() : 0;
    long workBefore = solver.work();
    Result result = solver.solve(cube, run.capped(limits));
    long spent = Math.max(Solvers.WORK_OF_A_CALL, solver.work() - workBefore);
    work += spent;
    run.spend(run.countsConflicts() ? conflicts() - conflictsBefore : 0, spent);
    if (port != null) {
      port.flush();
    }
    return result;
  }

  void shedIfAsked() {
    if (sheddings != run.memory().sheddings()) {
      sheddings = run.memory().sheddings();
      solver.shed();
    }
  }

  /** Lets the others prune every cube that contains the failed assumptions. */
  private void share(Cube failed, Cube cube) {
    if (port != null && failed.size() < cube.size()) {
      port.export(failed.negation(), failed.size(), failed.size());
      port.flush();
    }
  }

  void close() {
    run.ledger().add(solver.statistics());
    solver.close();
  }
}
