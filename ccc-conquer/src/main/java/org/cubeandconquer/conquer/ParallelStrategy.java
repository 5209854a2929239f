package org.cubeandconquer.conquer;

import java.util.Set;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Context;

/** The paper's parallel conquer phase. */
public final class ParallelStrategy implements ConquerStrategy {
  @Override
  public String name() {
    return "parallel";
  }

  @Override
  public String description() {
    return "One incremental solver a thread; each takes the oldest cube that is left.";
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS);
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    job.run(job.threads(), ParallelStrategy::solveInOrder);
  }

  static void solveInOrder(ConquerWorker worker) {
    for (ConquerTask task = worker.next(); task != null; task = worker.next()) {
      task.solve(Limits.NONE);
    }
  }
}
