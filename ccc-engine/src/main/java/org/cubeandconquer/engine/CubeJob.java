package org.cubeandconquer.engine;

import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.Splitting;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;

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
}
