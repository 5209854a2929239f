package org.cubeandconquer.engine.search;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.engine.run.Recipe;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.engine.run.SerialListener;
import org.cubeandconquer.engine.solvers.Exchange;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeNode;
import org.cubeandconquer.engine.tree.CubeTree;
import org.cubeandconquer.predictor.policy.Candidate;
import org.cubeandconquer.predictor.policy.Tuner;

/**
 * Closes a closed cube again with each of the tuner's candidates. Each gets a run of its own, on
 * this thread, with fresh solvers and no proof: nothing comes of it but its count of work.
 */
final class CubeReplay implements Tuner.Replay {
  private final CubeSearch search;
  private final CubeNode closed;
  private final Supplier<Formula> formula;

  CubeReplay(CubeSearch search, CubeNode closed) {
    this.search = search;
    this.closed = closed;
    formula = Suppliers.memoize(() -> Solvers.withUnits(search.formula(), closed.cube()));
  }

  @Override
  public long spentBySearch() {
    return closed.work();
  }

  @Override
  public long work(Candidate candidate, long most) {
    Run outer = search.run;
    Limits limits = Limits.NONE.withWork(most).withCancellation(search::isOver);
    Recipe recipe = outer.recipe().variants().replaying().apply(candidate.choices());
    Run run = new Run(outer.resources().alone(), recipe, new SerialListener(null), limits);
    try (Solvers solvers = new Solvers(run, formula.get(), new Exchange())) {
      CubeTree tree = new CubeTree(run, List.of(Cube.EMPTY));
      new CubeSearch(run, solvers, tree, Assignment.replay(recipe, candidate.conqueror())).search();
    }
    long work = run.statistics().work();
    outer.spend(0, work);
    outer.statistics().add(Statistics.EMPTY.plus("tuning.work", work).plus("tuning.runs", 1));
    return run.result() instanceof Result.Unsatisfiable ? work : Math.max(work, most + 1);
  }
}
