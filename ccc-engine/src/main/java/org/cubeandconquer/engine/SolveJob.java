package org.cubeandconquer.engine;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.engine.estimate.Branch;
import org.cubeandconquer.engine.estimate.Estimator;
import org.cubeandconquer.engine.journal.JournalIdentity;
import org.cubeandconquer.engine.journal.JournalRecord;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.AnswerChecks;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Sampling;
import org.cubeandconquer.predictor.policy.Sharing;
import org.jspecify.annotations.Nullable;

/** The calls that start from a formula's empty cube, and want any one model. */
final class SolveJob {
  private final Job job;
  private final Run run;
  private final Recipe recipe;

  /** The assumptions that a refutation rests on. */
  private Cube failed = Cube.EMPTY;

  SolveJob(Job job) {
    this.job = job;
    run = job.run;
    recipe = job.recipe;
  }

  /**
   * Ends with a model, or when the empty cube is closed. Assumptions become unit clauses, so that
   * the simplifiers can make the most of them.
   */
  Outcome solve(Formula formula, Cube assumptions) {
    Formula asked = Solvers.withUnits(formula, assumptions);
    failed = assumptions;
    Outcome outcome =
        job.stored(
            asked,
            format -> JournalRecord.Opening.of(JournalIdentity.of(asked), format),
            () -> {
              open(formula, assumptions);
              if (!run.isOver()) {
                search(asked, Assignment.formula(recipe));
              }
            });
    return outcome.result() instanceof Result.Unsatisfiable
        ? outcome.with(new Result.Unsatisfiable(failed))
        : outcome;
  }

  /** Ends when the predictor has a verdict. */
  Prediction predict(Formula formula) {
    AtomicReference<@Nullable Approach> verdict = new AtomicReference<>();
    Assignment usual = Assignment.formula(recipe);
    Supplier<Predictor> predictor = Suppliers.memoize(usual.predictor()::get);
    run.stopWhen(() -> verdict.get() != null);
    Predictor watcher =
        (progress, worker) -> {
          predictor.get().verdict(progress).ifPresent(found -> verdict.compareAndSet(null, found));
          return predictor.get().next(progress, worker);
        };
    Progress evidence = search(formula, usual.watchedBy(watcher));
    return new Prediction(verdict.get(), evidence, job.outcome(formula));
  }

  /** Solves samples of the cubes, and ends when they agree. */
  Estimate estimate(Formula formula) {
    Sampling sampling = new Sampling();
    try (Solvers solvers = job.solversOf(job.simplifying.toSolve(formula))) {
      run.listener().phase(Phase.CUBE);
      run.guard(() -> new Estimator(run, solvers, Branch.open(1)).sample(sampling));
    }
    return new Estimate(sampling.best(), job.outcome(formula));
  }

  private Progress search(Formula formula, Assignment assignment) {
    try (Solvers solvers = job.solversOf(job.simplifying.toSolve(formula))) {
      run.guard(() -> trySuggested(solvers));
      CubeTree tree = job.storage.restored(new CubeTree(run, List.of(Cube.EMPTY)));
      CubeSearch search = new CubeSearch(run, solvers, tree, assignment);
      run.guard(
          () -> {
            run.listener().phase(recipe.route().phase());
            search.search();
          });
      return search.progress();
    }
  }

  /**
   * Gives a small formula a few conflicts, unless that would leave lemmas in a proof: simplifiers
   * count on its holding just the formula.
   */
  private void open(Formula formula, Cube assumptions) {
    int conflicts = run.tuning().openingConflicts(formula);
    if (conflicts == 0
        || !recipe.route().opens()
        || run.isProving()
        || job.storage.base() != null) {
      return;
    }
    try (CdclAdapter cdcl = CdclAdapter.alone(run, formula)) {
      Limits few = run.limits().withConflicts(conflicts);
      run.timed(Phase.CDCL, () -> take(cdcl.ask(assumptions, Sharing.NONE, few), assumptions));
    }
  }

  /**
   * Assumes the suggested values for some conflicts. As mere phases they would be lost at the
   * first. Afterwards they are that solver's saved phases.
   */
  private void trySuggested(Solvers solvers) {
    Cube suggested = job.simplifying.suggested();
    if (!suggested.isEmpty() && !run.isOver()) {
      Limits few = run.limits().withConflicts(run.tuning().openingConflicts());
      run.timed(Phase.CDCL, () -> solvers.of(0).cdcl().solve(suggested, Sharing.NONE, few));
    }
  }

  private void take(Result result, Cube assumptions) {
    if (result instanceof Result.Satisfiable satisfiable) {
      run.satisfied(AnswerChecks.inCube(satisfiable.model(), assumptions, "CDCL solver"));
    } else if (result instanceof Result.Unsatisfiable refuted) {
      AnswerChecks.prefixWith(refuted.failed(), assumptions, "CDCL solver");
      failed = refuted.failed();
      run.refuted();
    }
  }
}
