package org.cubeandconquer.cli.command;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.job.Forecast;
import org.cubeandconquer.engine.job.JobPlan;
import org.cubeandconquer.engine.job.JobSetup;
import org.cubeandconquer.engine.job.JobWish;
import org.cubeandconquer.engine.job.Jobs;

/** {@code ccc job plan}. */
final class JobPlanCommand {
  /** What a job asks is fixed by its first plan. */
  private static final List<Flag> OF_A_FIRST_PLAN =
      List.of(
          Flag.JOB_OUTPUT,
          Flag.CERTIFICATE,
          Flag.MODELS,
          Flag.COUNT,
          Flag.PROJECT,
          Flag.CUBES,
          Flag.SPLIT_VARS,
          Flag.TAKE_OVER);

  private JobPlanCommand() {}

  static Answer run(CommandJob job) throws IOException {
    int tasks = (int) job.invocation.number(Flag.TASKS, 1, Jobs.MOST_TASKS, 1);
    boolean again = new File(job.file()).isDirectory();
    for (Flag flag : again ? OF_A_FIRST_PLAN : List.<Flag>of()) {
      if (job.has(flag)) {
        throw new UsageException(
            flag
                + " is for a first plan, as in 'ccc job plan FILE -o JOB', and "
                + job.file()
                + " is a folder");
      }
    }
    if (!again && !job.has(Flag.TASKS)) {
      throw new UsageException("--tasks is missing: say how many tasks will share the cubes");
    }
    String folder = again ? job.file() : job.invocation.text(Flag.JOB_OUTPUT);
    JobSetup setup = Configuration.jobSetup(job);
    JobWish wish = again ? null : wish(job);
    job.facts.begin("plan");
    JobPlan plan =
        new Jobs(Path.of(folder))
            .plan(
                wish,
                job.has(Flag.TASKS) ? tasks : 0,
                setup,
                launcher(),
                job.limits,
                job.timeLimit.leftForAJob());
    job.facts.end();
    return Answer.unknown(Result.Reason.NOT_ATTEMPTED).withRemark(describe(job, plan, folder));
  }

  private static JobWish wish(CommandJob job) throws IOException {
    boolean models = job.has(Flag.MODELS);
    if (!models && (job.has(Flag.COUNT) || job.has(Flag.PROJECT))) {
      throw new UsageException("--count and --project need --models");
    }
    Formula formula = job.readFormula();
    return new JobWish(
        formula,
        job.has(Flag.CERTIFICATE),
        models,
        job.has(Flag.COUNT),
        models ? ModelsCommand.shown(job, formula) : null,
        job.has(Flag.SPLIT_VARS)
            ? job.invocation.variables(Flag.SPLIT_VARS, formula.variables())
            : null,
        job.has(Flag.CUBES) ? job.readCubes() : null,
        job.has(Flag.TAKE_OVER) ? Path.of(job.invocation.text(Flag.TAKE_OVER)) : null);
  }

  /** Prints the estimate, and returns what to do next. */
  private static String describe(CommandJob job, JobPlan plan, String folder) throws IOException {
    job.facts.put("round", plan.round());
    job.facts.put("tasks", plan.tasks());
    if (plan.busyTasks() == 0) {
      return "nothing is open: 'ccc job status " + folder + "' gives the answer";
    } else if (plan.isNew()) {
      job.facts.put("cubes", plan.cubes());
      if (!plan.tuned().isEmpty()) {
        job.console.comment("the tasks start with " + plan.tuned());
      }
      EstimateCommand.print(job, plan.forecast());
      printCertificate(job, plan.forecast());
    }
    String idle =
        plan.busyTasks() < plan.tasks() ? ", of which " + plan.busyTasks() + " got any" : "";
    String dealt =
        plan.isNew()
            ? Text.count(plan.cubes(), "cube") + " for " + Text.count(plan.tasks(), "task") + idle
            : "was planned before";
    return Text.format(
        "round %d: %s; run 'ccc job work %s --task I' for each, or 'sbatch %s'",
        plan.round(), dealt, folder, Path.of(folder, "slurm.sh"));
  }

  private static void printCertificate(CommandJob job, Forecast forecast) throws IOException {
    if (Double.isNaN(forecast.proofBytes())) {
      job.console.line("c certificate: of unknown size, since no sampled piece was finished");
    } else if (forecast.proofBytes() > 0) {
      job.facts.put("estimate-proof-bytes", Math.round(forecast.proofBytes()));
      job.facts.put("estimate-check-seconds", forecast.checkSeconds());
      job.console.line(
          Text.format(
              "c certificate: about %s, and %s of CPU time for ccc check",
              size(forecast.proofBytes()), Text.time(forecast.checkSeconds())));
    }
  }

  private static String size(double bytes) {
    List<String> units = List.of("kB", "MB", "GB", "TB", "PB");
    int unit = (int) Math.max(0, Math.min(units.size() - 1, Math.log10(bytes) / 3 - 1));
    return Text.rounded(bytes / Math.pow(1000, unit + 1)) + " " + units.get(unit);
  }

  /** Returns the launcher beside this program's jars, so that a node needs no ccc on its PATH. */
  private static String launcher() {
    CodeSource jar = JobPlanCommand.class.getProtectionDomain().getCodeSource();
    try {
      Path launcher = Path.of(jar.getLocation().toURI()).resolveSibling("../bin/ccc").normalize();
      return Files.isExecutable(launcher) ? launcher.toString() : "ccc";
    } catch (URISyntaxException | FileSystemNotFoundException e) {
      return "ccc";
    }
  }
}
