package org.cubeandconquer.spark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.ConquerJob;
import org.cubeandconquer.api.spi.ConquerStrategy;
import org.cubeandconquer.api.spi.ConquerTask;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CccBuilder;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.spark.driver.BatchScheduler;
import org.cubeandconquer.spark.driver.Cluster;
import org.cubeandconquer.spark.driver.Driver;
import org.cubeandconquer.spark.executor.ExecutorSettings;

/**
 * Conquers cubes on the executors of the JVM's Spark context. If there is none it starts one, in
 * local mode unless {@code spark.master} is set, and leaves it running. It writes no proof. In a
 * run that is verified, each executor checks its own steps.
 */
public final class SparkStrategy implements ConquerStrategy {
  static final Option<Double> SHORTEST_BATCH =
      Option.real(
          "shortest-batch", 0.25, 0, 3600, "The seconds of a batch while task slots are idle.");
  static final Option<Double> LONGEST_BATCH =
      Option.real(
          "longest-batch", 10, 0, 3600, "The most seconds before a batch's cubes come back.");
  static final Option<String> CONQUEROR =
      Option.text("conqueror", "auto", "Who conquers on the executors: auto, cdcl or lookahead.");
  static final Option<String> PARTS =
      Option.text(
          "parts", "", "The executors' parts, as words KIND=NAME and KIND.NAME.OPTION=VALUE.");

  /**
   * Returns a builder for a solver that leaves all search to the cluster: it has this strategy and
   * one thread, runs no portfolio, and hands over the whole formula as the first cube.
   */
  public static CccBuilder builder() {
    return Ccc.builder()
        .use(Kind.CONQUER, new SparkStrategy())
        .threads(1)
        .predictor((progress, worker) -> Approach.CUBES)
        .cutoff(node -> true);
  }

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public String description() {
    return "Spark's executors take cubes in batches, and hand back the parts that they did not finish.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHORTEST_BATCH, LONGEST_BATCH, CONQUEROR, PARTS);
  }

  @Override
  public boolean givesProofs(Context context) {
    return true;
  }

  @Override
  public void conquer(ConquerJob job, Context context) {
    BatchScheduler<ConquerTask> scheduler =
        new BatchScheduler<>(
            task -> task.cube().size(),
            seconds(context.get(SHORTEST_BATCH)),
            seconds(context.get(LONGEST_BATCH)));
    try (Cluster cluster =
        new Cluster(job.formula(), executors(context, job.heuristics(), job.isVerified()))) {
      job.run(1, new Driver(job, cluster, scheduler)::run);
    }
  }

  static ExecutorSettings executors(
      Context context, Map<String, String> heuristics, boolean verifies) {
    try {
      return new ExecutorSettings(
          context.get(CONQUEROR), heuristics, context.get(PARTS), context.seed(), verifies);
    } catch (IllegalArgumentException e) {
      throw new SolverException("conquer.spark: " + e.getMessage(), e);
    }
  }

  private static Duration seconds(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
