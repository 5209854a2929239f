package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.RunFacts;
import org.cubeandconquer.cli.print.StatsFile;
import org.cubeandconquer.cli.progress.ProgressLine;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.cli.syntax.Verb;
import org.jspecify.annotations.Nullable;

/**
 * Takes one command on formulas from its invocation to its exit status. Only this class prints an
 * answer, and only once every file that goes with it is in place.
 */
public final class CommandRunner {
  private CommandRunner() {}

  /**
   * Runs the command and returns its exit status.
   *
   * @throws ExecutionException with what the command threw
   */
  public static int run(Invocation invocation, Environment environment, String version)
      throws IOException, ExecutionException, InterruptedException {
    if (invocation.has(Flag.QUIET)) {
      environment.console().silenceComments();
    }
    try (CommandJob job = new CommandJob(invocation, environment, version)) {
      OutputFile stats = job.output(Flag.STATS);
      OutputFile report = job.output(Flag.REPORT);
      Presenter presenter =
          invocation.verb() == Verb.OPTIMIZE ? new OptimizePresenter(job) : new Presenter(job);
      ProgressLine line = new ProgressLine(job.tracker, job.console, environment.terminalWidth());
      Answer answer = supervise(presenter, line);
      if (answer != null) {
        job.parts.warnings(invocation).forEach(job.console::warning);
      } else {
        job.outputs.discardAllBut(stats, report);
        answer = presenter.stopped();
        if (job.has(Flag.OUTPUT)) {
          job.console.warning(
              "the run was stopped before it could write " + invocation.text(Flag.OUTPUT));
        }
      }
      job.facts.put("parts", job.parts.byKind());
      RunFacts.Summary summary = job.facts.summary();
      if (stats != null) {
        StatsFile.write(answer, summary, stats.stream());
        stats.keep();
      }
      if (report != null) {
        report.keep(presenter.report(answer, summary));
      }
      job.outputs.publish();
      print(presenter, answer, summary);
      return answer.status().exitStatus();
    }
  }

  /** Returns the command's answer, or null if it was stopped before it had one. */
  private static @Nullable Answer supervise(Presenter presenter, ProgressLine line)
      throws ExecutionException, InterruptedException {
    CommandJob job = presenter.job;
    try {
      return job.timeLimit.run(() -> work(presenter), () -> show(presenter, line));
    } catch (ExecutionException e) {
      if (!job.has(Flag.MEMORY_LIMIT) || !MemoryLimit.wasReached(e)) {
        throw e;
      }
      if (e.getCause() instanceof FileException unpacking) {
        job.console.warning(String.valueOf(unpacking.getMessage()));
      }
      job.stop.request(Result.Reason.MEMORY_LIMIT);
      return null;
    } finally {
      job.console.clearLive();
    }
  }

  private static Answer work(Presenter presenter) throws IOException {
    CommandJob job = presenter.job;
    return switch (job.invocation.verb()) {
      case SOLVE -> SolveCommand.run(job);
      case MODELS -> ModelsCommand.run(job);
      case OPTIMIZE -> OptimizeCommand.run(job, (OptimizePresenter) presenter);
      case JOB_PLAN -> JobPlanCommand.run(job);
      case JOB_WORK -> JobWorkCommand.run(job);
      case JOB_STATUS -> JobStatusCommand.run(job);
      case CUBE -> CubeCommand.run(job);
      case CONQUER -> ConquerCommand.run(job);
      case MERGE -> MergeCommand.run(job);
      case PREDICT -> PredictCommand.run(job);
      case SIMPLIFY -> SimplifyCommand.run(job);
      case EXTEND -> ExtendCommand.run(job);
      case CHECK -> CheckCommand.run(job);
      case PLUGINS, BENCH -> throw new IllegalStateException("this command gives no answer");
    };
  }

  private static void show(Presenter presenter, ProgressLine line) {
    try {
      if (!presenter.job.has(Flag.QUIET)) {
        line.refresh(presenter.step());
      }
    } catch (OutOfMemoryError e) {
      // The work that filled the heap meets this too, and says what it means for the run.
    }
  }

  private static void print(Presenter presenter, Answer answer, RunFacts.Summary summary)
      throws IOException {
    CommandJob job = presenter.job;
    if (!answer.remark().isEmpty()) {
      job.console.comment(answer.remark());
    }
    if (summary.facts().containsKey("verified")) {
      job.console.line("c verified: " + summary.facts().get("verified"));
    }
    job.console.line("s " + answer.status());
    if (answer.model() != null && !job.has(Flag.NO_MODEL)) {
      presenter.printModel(answer.model());
    }
    presenter.printTable(summary);
    if (job.lastLine != null) {
      for (String line : job.lastLine.lines().toList()) {
        job.console.line(line);
      }
    }
  }
}
