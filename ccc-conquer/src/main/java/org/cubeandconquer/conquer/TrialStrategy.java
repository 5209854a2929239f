package org.cubeandconquer.conquer;

import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.ConquerWorker;
import org.cubeandconquer.api.spi.Context;

/**
 * Gives CDCL a short trial on every cube, and splits one that survives on what the trial's
 * conflicts were about. So no cutoff must guess which cubes are easy, and the splits are good where
 * lookahead alone is blind. Counting the variables of a proof's first lemmas is from Battleman,
 * Reeves and Heule, "Problem Partitioning via Proof Prefixes" (2025).
 */
public final class TrialStrategy implements ConquerStrategy {
  static final Option<Integer> CONFLICTS =
      Option.integer("conflicts", 500, 1, Integer.MAX_VALUE, "The length of a trial.");

  @Override
  public String name() {
    return "trials";
  }

  @Override
  public String description() {
    return "CDCL tries each cube briefly; one that survives is split on the variables of its conflicts.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(AdaptiveStrategy.NEIGHBOURS, CONFLICTS);
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS, Ability.CLAUSE_SHARING);
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    job.takeCubesOfAnySize();
    job.run(job.threads(), worker -> work(worker, context));
  }

  private static void work(ConquerWorker worker, Context context) {
    int neighbours = context.get(AdaptiveStrategy.NEIGHBOURS);
    Limits trial = Limits.NONE.withConflicts(context.get(CONFLICTS));
    for (ConquerTask task = worker.next(neighbours); task != null; task = worker.next(neighbours)) {
      if (!task.solve(trial) && !task.split()) {
        task.solve(Limits.NONE);
      }
    }
  }
}
