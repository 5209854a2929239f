package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.job.JobStatus;
import org.cubeandconquer.engine.job.Jobs;

/** {@code ccc job status}. */
final class JobStatusCommand {
  private JobStatusCommand() {}

  static Answer run(CommandJob job) throws IOException {
    JobStatus status = read(job);
    job.facts.put("round", status.round());
    job.facts.put("tasks", status.tasks());
    job.facts.put("closed-share", status.closedShare());
    job.facts.put("cpu-seconds", status.seconds());
    BigInteger models = status.models();
    boolean isOpen = status.result() instanceof Result.Unknown;
    if (models != null) {
      job.facts.put("models", models);
      job.facts.put("exact", !isOpen);
      job.lastLine = "c models: " + models + (isOpen ? " (a lower bound: cubes are open)" : "");
    }
    if (isOpen) {
      return open(job, status);
    }
    job.console.comment("the job has taken " + Text.time(status.seconds()) + " of CPU time");
    if (status.dropped() > 0) {
      job.console.comment(
          Text.count(status.dropped(), "piece")
              + " of the certificate: accepted by an outside checker, and not kept");
    }
    if (status.lacksManifest()) {
      job.console.comment("the certificate lacks its manifest, which 'ccc job plan' writes");
    }
    return models != null && models.signum() > 0
        ? Answer.of(Status.SATISFIABLE)
        : job.answer(status.result());
  }

  private static JobStatus read(CommandJob job) throws IOException {
    Consumer<int[]> printer = job.has(Flag.NO_MODEL) ? null : literals -> print(job, literals);
    return new Jobs(Path.of(job.file())).status(job.console::warning, job.recorder, printer);
  }

  private static void print(CommandJob job, int[] literals) {
    Set<Integer> shown = Arrays.stream(literals).map(Math::abs).boxed().collect(Collectors.toSet());
    try {
      job.console.model(Model.of(literals), shown::contains);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Answer open(CommandJob job, JobStatus status) throws IOException {
    if (job.recorder != null) {
      job.recorder.notice("the cubes that are shown as cut off are open");
    }
    job.facts.put("open-cubes", status.openCubes());
    job.facts.put("seconds-left", status.secondsLeft());
    if (status.lost() > 0) {
      job.console.warning(
          "the files of "
              + Text.count(status.lost(), "closed cube")
              + " are missing or of the wrong size");
    }
    if (status.owed().isEmpty()) {
      job.console.comment("no task is owed; 'ccc job plan " + job.file() + "' deals out the rest");
    } else {
      String owed = MergeCommand.ranges(status.owed());
      job.facts.put("owed", owed);
      // A script needs this to start them again, so -q does not drop it.
      job.console.line("c tasks owed: " + owed);
    }
    String progress =
        Text.format(
            "round %d: %.2f%% closed in %s of CPU time, %s open, about %s of CPU time left",
            status.round(),
            Math.min(99.99, 100 * status.closedShare()),
            Text.time(status.seconds()),
            Text.count(status.openCubes(), "cube"),
            Text.time(status.secondsLeft()));
    return new Answer(Status.UNKNOWN, null, "cubes-open", progress);
  }
}
