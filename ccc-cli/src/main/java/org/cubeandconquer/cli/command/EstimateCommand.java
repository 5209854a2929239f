package org.cubeandconquer.cli.command;

import java.io.IOException;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.Estimate;
import org.cubeandconquer.engine.job.Forecast;
import org.cubeandconquer.engine.job.GivenCubes;
import org.cubeandconquer.engine.job.Jobs;

/** The estimates of {@code ccc predict --estimate} and of a plan. */
final class EstimateCommand {
  private EstimateCommand() {}

  /** Samples cubes, unless the prediction ended in an answer or was stopped. */
  static Answer run(CommandJob job, Formula formula, Answer predicted, Progress soFar)
      throws IOException {
    if (predicted.status() != Status.UNKNOWN || job.stop.getAsBoolean()) {
      say(job, none(predicted));
      return predicted;
    }
    // A sample's share and cubes would pass for those of the formula.
    job.events.endReport();
    job.facts.begin("estimate");
    Estimate estimate = job.ccc.estimate(formula, job.limits);
    job.facts.end();
    Answer answer = job.answer(estimate.outcome());
    if (answer.status() == Status.UNKNOWN && estimate.samples() == 0) {
      job.facts.put("samples", 0);
      say(job, none(answer));
      return answer;
    }
    // The samples ran in a warm JVM. A run begins as the prediction did, and pays the same for it.
    double start = soFar.threads() * soFar.seconds();
    Forecast forecast =
        new Forecast(
            start + estimate.seconds(),
            start + estimate.lowSeconds(),
            start + estimate.highSeconds(),
            estimate.samples(),
            0,
            0);
    if (answer.status() == Status.UNKNOWN) {
      print(job, forecast);
    } else {
      record(job, forecast);
      say(job, Text.time(forecast.seconds()) + " of CPU time, in which the formula was solved");
    }
    return answer;
  }

  /** Estimates the cubes of {@code --cubes}. They were chosen already, so there is no verdict. */
  static Answer ofCubes(CommandJob job) throws IOException {
    if (!job.has(Flag.ESTIMATE)) {
      throw new UsageException("--cubes needs --estimate");
    }
    Formula formula = job.readFormula();
    GivenCubes cubes = job.readCubes();
    job.facts.put("cubes", cubes.size());
    job.events.endReport();
    job.facts.begin("estimate");
    Limits limits = job.limitsBeforeWriting();
    Jobs.Estimated found = Jobs.estimate(formula, cubes, Configuration.jobSetup(job), limits);
    job.facts.end();
    Model model = found.model();
    if (model != null) {
      Answer answer = Answer.satisfiable(model);
      say(job, none(answer));
      return answer;
    }
    job.console.comment("tuned: " + found.tuned());
    print(job, found.forecast());
    return Answer.unknown(job.stop.reasonOr(Result.Reason.NOT_ATTEMPTED));
  }

  /** Prints and records the CPU time to expect. */
  static void print(CommandJob job, Forecast forecast) throws IOException {
    if (forecast.samples() == 0) {
      job.facts.put("samples", 0);
      say(job, "none, since no cube was sampled in time");
      return;
    }
    record(job, forecast);
    String low = Text.time(forecast.lowSeconds());
    say(
        job,
        Double.isFinite(forecast.highSeconds())
            ? Text.format(
                "%s of CPU time, likely %s to %s",
                Text.time(forecast.seconds()), low, Text.time(forecast.highSeconds()))
            : "at least " + low + " of CPU time, since the sampled cubes took too long");
  }

  private static void record(CommandJob job, Forecast forecast) throws IOException {
    job.facts.put("samples", forecast.samples());
    job.facts.put("estimate-seconds", forecast.seconds());
    job.facts.put("estimate-low-seconds", forecast.lowSeconds());
    job.facts.put("estimate-high-seconds", forecast.highSeconds());
    job.console.comment(ClosingTable.row("cubes sampled", forecast.samples()));
  }

  private static String none(Answer answer) {
    return answer.status() == Status.UNKNOWN
        ? "none, since the run was stopped first"
        : "none, since the formula was solved first";
  }

  /** The estimate is what was asked for, so -q does not drop it. */
  private static void say(CommandJob job, String estimate) throws IOException {
    job.console.line("c estimate: " + estimate);
  }
}
