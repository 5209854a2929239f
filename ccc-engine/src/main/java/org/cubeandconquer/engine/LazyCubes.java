package org.cubeandconquer.engine;

import com.google.common.collect.AbstractIterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.search.Assignment;
import org.cubeandconquer.engine.search.CubeSearch;
import org.cubeandconquer.engine.solvers.Solvers;
import org.cubeandconquer.engine.tree.CubeTree;
import org.jspecify.annotations.Nullable;

/** Cubes that are made on the reader's thread, as they are read. */
final class LazyCubes extends AbstractIterator<Cube> implements AutoCloseable {
  private final Job job;
  private final Formula formula;
  private @Nullable Solvers solvers;
  private @Nullable Supplier<Optional<Cube>> cubes;
  private @Nullable Cube next;

  LazyCubes(Job job, Formula formula) {
    this.job = job;
    this.formula = formula;
  }

  @Override
  protected @Nullable Cube computeNext() {
    if (cubes == null) {
      solvers = CubeJob.solvers(job, formula);
      CubeTree tree = new CubeTree(job.run, List.of(Cube.EMPTY));
      cubes =
          new CubeSearch(
                  job.run,
                  solvers,
                  tree,
                  Assignment.cubing(job.recipe.route().ahead()).onThreads(1))
              .lazyCubes();
    }
    Supplier<Optional<Cube>> source = cubes;
    job.run.guard(() -> next = source.get().orElse(null));
    return job.run.result() instanceof Result.Unsatisfiable || next == null ? endOfData() : next;
  }

  @Override
  public void close() {
    if (solvers != null) {
      solvers.close();
      job.reportUnused();
    }
  }
}
