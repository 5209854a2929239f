package org.cubeandconquer.engine;

import java.util.List;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.CubeEvent;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.CdclAdapter;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.JobPolicy;
import org.cubeandconquer.predictor.policy.Sharing;

/** The call that starts from the empty cube, and ends when the cutoff is reached everywhere. */
final class CubeJob {
  private CubeJob() {}

  static Cubing run(Job job, Formula formula, long mostCubes) {
    CubeTree tree;
    try (Solvers solvers = solvers(job, formula)) {
      tree = split(job.run, solvers, job.recipe.route().ahead(), mostCubes);
      if (tree.isFull() && !job.run.isOver()) {
        // A depth-first walk that is cut short would leave half the space as one cube.
        solvers.closeLookaheads();
        tree = split(job.run, solvers, Splitting.LARGEST_FIRST, mostCubes);
      }
      if (job.recipe.theory() != null) {
        CubeTree made = tree;
        job.run.guard(() -> askTheTheory(job.run, solvers.of(0).cdcl(), made));
      }
    }
    return new Cubing(job.outcome(formula), tree.roots().get(0));
  }

  /** Simplifies a formula as far as its cubes allow, and returns the solvers of the result. */
  static Solvers solvers(Job job, Formula formula) {
    Formula simplified = job.simplifying.toCube(formula);
    job.run.listener().phase(Phase.CUBE);
    return job.solversOf(simplified);
  }

  private static CubeTree split(Run run, Solvers solvers, Splitting splitting, long mostCubes) {
    CubeTree tree = new CubeTree(run, List.of(Cube.EMPTY), mostCubes);
    new CubeSearch(run, solvers, tree, Assignment.cubing(splitting)).searchWithoutConquering();
    return tree;
  }

  /**
   * Lookahead knows no theory, so CDCL gives each cube a trial, and closes those that are empty.
   */
  private static void askTheTheory(Run run, CdclAdapter cdcl, CubeTree tree) {
    Limits trial = run.limits().withConflicts(JobPolicy.trialConflicts(run.tuning()));
    for (CubeNode leaf : tree.openLeaves().toList()) {
      if (!run.isOver()
          && cdcl.ask(leaf.cube(), Sharing.NONE, trial) instanceof Result.Unsatisfiable) {
        tree.refute(leaf, CubeEvent.Refuter.CDCL, Approach.CUBES, cdcl.log());
      }
    }
  }
}
