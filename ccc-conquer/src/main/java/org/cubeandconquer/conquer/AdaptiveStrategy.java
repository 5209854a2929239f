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
 * Mends the weakness of a fixed cutoff that the paper names: thousands of instant cubes, and two
 * that take all the time. A cube that costs many times the usual is split again.
 */
public final class AdaptiveStrategy implements ConquerStrategy {
  static final Option<Integer> NEIGHBOURS =
      Option.integer("neighbours", 16, 1, 1 << 20, "How many cubes in a row go to one worker.");
  static final Option<Double> OVERRUN =
      Option.real(
          "overrun", 8, 2, 1e6, "A cube is split again at this multiple of the usual work.");
  static final Option<Integer> LEAST_BUDGET =
      Option.integer(
          "least-budget",
          10_000_000,
          1000,
          Integer.MAX_VALUE,
          "The work that any cube gets before it is split again.");

  /** The weight of the newest cube in the usual work. */
  private static final double RECENCY = 0.05;

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String description() {
    return "Workers take neighbouring cubes, share short clauses, and split again a cube that overruns.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(NEIGHBOURS, OVERRUN, LEAST_BUDGET);
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS, Ability.CLAUSE_SHARING);
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    job.run(job.threads(), worker -> work(worker, context));
  }

  private static void work(ConquerWorker worker, Context context) {
    int neighbours = context.get(NEIGHBOURS);
    double overrun = context.get(OVERRUN);
    int leastBudget = context.get(LEAST_BUDGET);
    double usual = 0;
    for (ConquerTask task = worker.next(neighbours); task != null; task = worker.next(neighbours)) {
      long budget = (long) Math.max(leastBudget, overrun * usual);
      if (!task.solve(Limits.NONE.withWork(budget)) && !task.split()) {
        task.solve(Limits.NONE);
      }
      // Overruns count too, so the budget grows where splitting does not help.
      usual += RECENCY * (task.work() - usual);
    }
  }
}
