package org.cubeandconquer.spark;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Budget;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.job.JobStatus;
import org.cubeandconquer.engine.job.Jobs;
import org.cubeandconquer.spark.driver.Cluster;
import org.jspecify.annotations.Nullable;

/** Runs the tasks that a job's latest round still owes, and prints how the job stands then. */
final class JobSubmission {
  private static final long POLL_MILLIS = 100;

  private final Path folder;
  private final Jobs job;
  private final Printer printer;

  JobSubmission(Path folder, Printer printer) {
    this.folder = folder;
    this.printer = printer;
    job = new Jobs(folder);
  }

  /** Returns the exit status. */
  int run(Limits limits, boolean withModels) throws IOException {
    Budget budget = limits.start();
    JobStatus before = job.status(warning -> {}, null, null);
    Result.Reason stoppedBy = null;
    if (before.result() instanceof Result.Unknown || before.lacksManifest()) {
      stoppedBy = runTasks(before, budget);
    }
    JobStatus after = job.status(printer::warning, null, withModels ? printer::model : null);
    BigInteger models = after.models();
    if (after.result() instanceof Result.Unknown) {
      return printer.open(
          stoppedBy,
          String.format(
              Locale.ROOT,
              "%.2f%% is closed; submit the job again, or deal it out anew with 'ccc job plan'",
              Math.min(99.99, 100 * after.closedShare())));
    }
    return models == null ? printer.answer(after.result(), withModels) : printer.count(models);
  }

  /** Returns the limit that has stopped them, or null. */
  private Result.@Nullable Reason runTasks(JobStatus status, Budget budget) {
    // A task that has ended makes its lost pieces again, and finishes the certificate.
    List<Integer> tasks =
        status.owed().isEmpty() || status.lost() > 0
            ? IntStream.rangeClosed(1, status.tasks()).boxed().toList()
            : status.owed();
    printer.comment(
        "round "
            + status.round()
            + ": running "
            + tasks.size()
            + " of "
            + status.tasks()
            + " tasks");
    Future<?> running = Cluster.startTasks(folder, status.round(), tasks);
    while (!running.isDone() && budget.exhausted(0, 0) == null) {
      Uninterruptibles.sleepUninterruptibly(POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    Result.Reason reason = budget.exhausted(0, 0);
    if (reason == null) {
      Cluster.requireSuccess(running);
    } else {
      running.cancel(true);
    }
    return reason;
  }
}
