package org.cubeandconquer.engine.solvers;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ModelEnumerator;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.RunLog;
import org.cubeandconquer.engine.run.RunTheory;
import org.cubeandconquer.predictor.policy.Sharing;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/** A provider's CDCL solver, tied to a run's limits and proof. One thread uses it at a time. */
public final class CdclAdapter implements AutoCloseable {
  private final Run run;
  private final IncrementalSolver solver;
  private final ExchangePort port;
  private final boolean canShare;
  private int loaded = -1;
  private long work;
  private int sheddings;

  CdclAdapter(Run run, Recipe recipe, int thread, ExchangePort port) {
    this.run = run;
    this.port = port;
    sheddings = run.memory().sheddings();
    Part<CdclProvider> cdcl = recipe.cdcl();
    canShare = cdcl.provider().abilities().contains(Ability.CLAUSE_SHARING);
    Context context = cdcl.context().withWorker(thread).withProof(port.log());
    RunTheory theory = run.recipe().theory();
    context = theory == null ? context : theory.addTo(context, RunLog.of(port.log())::assume);
    solver = cdcl.provider().create(canShare ? context.withExchange(port) : context);
  }

  /** Returns a solver of a formula that shares with no other. */
  public static CdclAdapter alone(Run run, Formula formula) {
    CdclAdapter solver = new CdclAdapter(run, run.recipe(), 0, new Exchange().open(run.newLog()));
    solver.load(formula);
    return solver;
  }

  /** Adds the clauses that it lacks. Each formula that it is given extends the one before. */
  void load(Formula formula) {
    if (loaded < 0) {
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
    return port.log();
  }

  public long work() {
    return work;
  }

  public long conflicts() {
    return solver.statistics().get(Statistics.CONFLICTS);
  }

  /** Sets what counts the clauses that it learns from now on. */
  public void tallyInto(@Nullable VariableTally tally) {
    port.tallyInto(tally);
  }

  /**
   * Solves a cube. A model, or a refutation of the whole formula, ends the run.
   *
   * @param sharing which of the clauses that it learns go to the other threads
   * @return the size of the shortest prefix of the cube that it refuted, or nothing
   */
  public OptionalInt solve(Cube cube, Sharing sharing, Limits limits) {
    Result result = ask(cube, sharing, limits);
    if (result instanceof Result.Satisfiable satisfiable) {
      run.satisfied(AnswerChecks.inCube(satisfiable.model(), cube, "CDCL solver"));
    } else if (result instanceof Result.Unsatisfiable refuted) {
      Cube failed = refuted.failed();
      if (!failed.isEmpty()) {
        int prefix = AnswerChecks.prefixWith(failed, cube, "CDCL solver");
        if (canShare && port.isSharing() && failed.size() < cube.size()) {
          // With this, the others refute every cube that contains them by propagation.
          port.send(failed.negation(), failed.size(), failed.size());
          port.flush();
        }
        solver.cubeRefuted();
        return OptionalInt.of(prefix);
      }
      run.refuted(log());
    }
    return OptionalInt.empty();
  }

  /** Solves a cube, and leaves it to the caller to act on the result. */
  public Result ask(Cube cube, Sharing sharing, Limits limits) {
    return metered(sharing, () -> solver.solve(cube, run.capped(limits)));
  }

  /** Does {@link ModelEnumerator#enumerate}. */
  public Optional<ModelEnumerator.Rest> enumerate(
      Cube cube, BitSet variables, Limits limits, Predicate<Model> taker) {
    if (!(solver instanceof ModelEnumerator enumerator)) {
      String name = run.recipe().cdcl().provider().name();
      throw new SolverException(
          "the cdcl provider '" + name + "' cannot list models; choose another");
    }
    return metered(
        Sharing.CUBES, () -> enumerator.enumerate(cube, variables, run.capped(limits), taker));
  }

  private <T> T metered(Sharing sharing, Supplier<T> call) {
    shedIfAsked();
    port.share(sharing);
    long conflictsBefore = run.countsConflicts() ? conflicts() : 0;
    long workBefore = solver.work();
    T result = call.get();
    long spent = Math.max(Tuning.WORK_OF_A_CALL, solver.work() - workBefore);
    work += spent;
    run.spend(run.countsConflicts() ? conflicts() - conflictsBefore : 0, spent);
    port.flush();
    return result;
  }

  void shedIfAsked() {
    if (sheddings != run.memory().sheddings()) {
      sheddings = run.memory().sheddings();
      solver.shed();
    }
  }

  @Override
  public void close() {
    run.statistics().add(solver.statistics());
    solver.close();
    port.close();
  }
}
