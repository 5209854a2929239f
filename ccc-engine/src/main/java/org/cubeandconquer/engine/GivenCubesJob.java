package org.cubeandconquer.engine;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.List;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Phase;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.cover.CoverCheck;
import org.cubeandconquer.engine.journal.CubeBlock;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;

/** The calls that start from given cubes, and end with a model or when those are closed. */
final class GivenCubesJob {
  private final Job job;
  private final Run run;

  GivenCubesJob(Job job) {
    this.job = job;
    run = job.run;
  }

  /**
   * Conquers a list's cubes.
   *
   * @param partial whether they need not cover the search space
   */
  Outcome conquer(CubeList list, boolean partial) {
    Formula formula = list.formula();
    boolean mustCover = !partial && !list.isShard();
    Outcome outcome =
        job.stored(
            formula,
            format -> list.opening(partial, format),
            () -> conquerBlocks(formula, list.ownBlocks(), list.isShard(), mustCover));
    return list.isShard() && outcome.result() instanceof Result.Unsatisfiable
        ? outcome.with(new Result.Unknown(Result.Reason.SHARD_REFUTED))
        : outcome;
  }

  private void conquerBlocks(Formula all, List<CubeBlock> blocks, boolean shard, boolean cover) {
    // Later clauses could name any variable, so only a list with all its clauses first is
    // simplified.
    boolean plain = blocks.size() == 1 && blocks.get(0).formula().clauses() == all.clauses();
    Formula last = plain ? job.simplifying.toConquer(all, blocks.get(0).cubes(), shard) : all;
    run.listener().phase(Phase.CONQUER);
    try (Solvers solvers =
        job.solversOf(plain || blocks.isEmpty() ? last : blocks.get(0).formula())) {
      for (CubeBlock block : blocks) {
        if (!run.isOver()) {
          job.clausesAsked = block.formula().clauses();
          solvers.extend(plain ? last : block.formula());
          search(solvers, block.cubes(), plain ? Integer.MAX_VALUE : block.cubes().size());
        }
      }
      Iterable<Cube> refuted = Iterables.concat(Iterables.transform(blocks, CubeBlock::cubes));
      if (!run.isOver() && cover) {
        solvers.extend(last);
        CoverCheck.run(run, solvers.of(0).cdcl(), refuted, 0);
      } else if (!run.isOver()) {
        job.refutedOnly(refuted);
      }
    }
  }

  private void search(Solvers solvers, Collection<Cube> cubes, int mostThreads) {
    CubeTree tree = job.storage.restored(new CubeTree(run, cubes));
    new CubeSearch(run, solvers, tree, Assignment.givenCubes(job.recipe).onThreads(mostThreads))
        .search();
    tree.roots().forEach(root -> run.verifying().keepRefuted(root.negation()));
  }
}
