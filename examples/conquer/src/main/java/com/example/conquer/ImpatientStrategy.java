package com.example.conquer;

import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.Context;

public final class ImpatientStrategy implements ConquerStrategy {
  private static final Option<Integer> CONFLICTS =
      Option.integer("conflicts", 1000, 1, 1_000_000, "A cube's conflicts for each literal.");

  @Override
  public String name() {
    return "impatient";
  }

  @Override
  public String description() {
    return "Splits again a cube that takes too many conflicts for its size.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CONFLICTS);
  }

  @Override
  public Set<Ability> abilities() {
    // The engine's solvers do all the refuting, and they log the proof.
    return Set.of(Ability.PROOFS);
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    long conflicts = context.get(CONFLICTS);
    job.run(
        job.threads(),
        worker -> {
          for (ConquerTask task = worker.next(); task != null; task = worker.next()) {
            Limits patience = Limits.NONE.withConflicts(conflicts * (1 + task.cube().size()));
            if (!task.solve(patience) && !task.split()) {
              task.solve(Limits.NONE);
            }
          }
        });
  }
}
