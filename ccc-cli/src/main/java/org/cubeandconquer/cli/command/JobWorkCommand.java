package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.job.Jobs;

/** {@code ccc job work}. */
final class JobWorkCommand {
  private JobWorkCommand() {}

  static Answer run(CommandJob job) throws IOException {
    if (!job.has(Flag.TASK)) {
      throw new UsageException("--task is missing: say which task to run, from 1");
    }
    int task = (int) job.invocation.number(Flag.TASK, 1, Jobs.MOST_TASKS, 1);
    int round =
        job.has(Flag.ROUND) ? (int) job.invocation.number(Flag.ROUND, 1, Integer.MAX_VALUE, 1) : 0;
    Limits limits = job.limits.withTime(job.timeLimit.leftForAJob());
    Jobs.Worked worked =
        new Jobs(Path.of(job.file())).work(round, task, Configuration.jobSetup(job), limits);
    job.facts.put("round", worked.round());
    job.facts.put("task", task);
    worked.times().forEach(job.facts::add);
    job.facts.add(worked.statistics());
    if (worked.isDone()) {
      String done = "task " + task + " of round " + worked.round() + " is done";
      return new Answer(
          Status.UNKNOWN, null, "task-done", done + "; 'ccc job status' gives the job's answer");
    }
    return job.answer(worked.result());
  }
}
