package org.cubeandconquer.spark.executor;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.job.JobSetup;
import org.cubeandconquer.engine.job.Jobs;

/**
 * The tasks of one round of a job, as an executor runs them.
 *
 * @param folder the job's, which every executor must see under this path
 */
public record JobTasks(String folder, int round, int threads) implements Serializable {
  /** Does what {@code ccc job work} does. The driver will see any file that is left out. */
  public void run(int task, BooleanSupplier stopped) throws IOException {
    JobSetup setup =
        new JobSetup(Ccc.builder().threads(threads), Map.of(), null, List.of(), warning -> {});
    Jobs.Worked worked =
        new Jobs(Path.of(folder)).work(round, task, setup, Limits.NONE.withCancellation(stopped));
    if (!worked.isDone() && worked.result() instanceof Result.Unknown unknown) {
      throw new SolverException("task " + task + " was stopped: " + unknown.reason());
    }
  }
}
