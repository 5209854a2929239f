package org.cubeandconquer.conquer;

import java.util.Set;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.Context;

/** For a few hard cubes, where sharing them out would leave threads idle. */
public final class PortfolioStrategy implements ConquerStrategy {
  @Override
  public String name() {
    return "portfolio";
  }

  @Override
  public String description() {
    return "All threads work on one cube at a time, with diverse solvers that share clauses.";
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS, Ability.CLAUSE_SHARING);
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    job.run(
        job.threads(),
        worker -> {
          for (ConquerTask task = worker.join(); task != null; task = worker.join()) {
            task.solve(Limits.NONE);
          }
        });
  }
}
