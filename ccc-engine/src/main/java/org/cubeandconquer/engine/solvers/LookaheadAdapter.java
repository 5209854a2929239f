package org.cubeandconquer.engine.solvers;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.predictor.policy.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A provider's lookahead solver with its heuristics, which can be sent to any node of any tree. One
 * thread uses it at a time.
 */
public final class LookaheadAdapter {
  private final Run run;
  private final LookaheadSolver solver;
  private final ProofLog log;
  private final Supplier<DirectionHeuristic> direction;
  private final Supplier<CutoffHeuristic> cutoff;

  /** The literals of the cube at which the solver stands. */
  private int[] path = {};

  private long work;
  private long nodes;

  LookaheadAdapter(Run run, Recipe recipe, ConflictSurvey survey, Splitting splitting) {
    this.run = run;
    Supplier<Recipe.Cuts> cuts = Suppliers.memoize(() -> recipe.cuts().apply(splitting));
    direction = Suppliers.memoize(() -> cuts.get().direction().create(DirectionProvider::create));
    cutoff = Suppliers.memoize(() -> cuts.get().cutoff().create(CutoffProvider::create));
    log = run.newLog();
    SplitHeuristic split = recipe.split().provider().create(survey, recipe.split().context());
    Context context = recipe.lookahead().context().withProof(log);
    solver =
        recipe
            .lookahead()
            .provider()
            .create(survey.formula(), split, recipe::isSplittable, context);
  }

  public DirectionHeuristic direction() {
    return direction.get();
  }

  public CutoffHeuristic cutoff() {
    return cutoff.get();
  }

  public ProofLog log() {
    return log;
  }

  public long work() {
    return work;
  }

  /** Returns the work for one node, on average. */
  public long workPerNode() {
    return work / Math.max(1, nodes);
  }

  /**
   * Looks ahead at a node. A model ends the run or, if it is no answer, leaves the node to CDCL.
   */
  public Finding examine(CubeNode node, Limits limits) {
    return examine(node, null, limits);
  }

  /** Does so with an eye to what CDCL has learned in a trial of the node, if there was one. */
  public Finding examine(CubeNode node, @Nullable VariableTally trial, Limits limits) {
    long before = solver.work();
    long start = run.now();
    Cube cube = node.cube();
    moveTo(cube.toArray());
    Finding finding =
        trial == null
            ? solver.examine(limits)
            : solver.examine(variable -> Tuning.interest(trial.relativeCount(variable)), limits);
    if (finding instanceof Finding.Satisfied found && !run.isAnswer(found.model())) {
      finding = new Finding.Unsplittable();
    }
    node.note(finding);
    long spent = Math.max(Tuning.WORK_OF_A_CALL, solver.work() - before);
    work += spent;
    node.charge(run.now() - start, spent);
    run.spend(0, spent);
    nodes += finding instanceof Finding.Stopped ? 0 : 1;
    if (finding instanceof Finding.Satisfied satisfied) {
      run.satisfied(AnswerChecks.inCube(satisfied.model(), cube, "lookahead solver"));
    }
    return finding;
  }

  private void moveTo(int[] target) {
    int shared = Arrays.mismatch(path, target);
    if (shared >= 0) {
      if (shared < path.length) {
        solver.backtrack(shared);
      }
      for (int i = shared; i < target.length; i++) {
        solver.descend(target[i]);
      }
      path = target;
    }
  }

  void close() {
    run.statistics().add(solver.statistics());
    solver.close();
  }
}
