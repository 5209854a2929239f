package org.cubeandconquer.cli.command;

import java.io.IOException;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.engine.Estimate;

/** The second half of {@code ccc predict --estimate}. */
final class EstimateCommand {
  private EstimateCommand() {}

  /** Samples cubes, unless the prediction ended in an answer or was stopped. */
  static Answer run(CommandJob job, Formula formula, Answer predicted, Progress trial)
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
    job.facts.put("samples", estimate.samples());
    if (answer.status() == Status.UNKNOWN && estimate.samples() == 0) {
      say(job, none(answer));
      return answer;
    }
    // The samples ran in a warm JVM. A run begins as the prediction did, and pays the same for it.
    double start = trial.threads() * trial.seconds();
    double low = start + estimate.lowSeconds();
    double expected = start + estimate.seconds();
    double high = start + estimate.highSeconds();
    job.facts.put("estimate-seconds", expected);
    job.facts.put("estimate-low-seconds", low);
    job.facts.put("estimate-high-seconds", high);
    job.console.comment(ClosingTable.row("cubes sampled", estimate.samples()));
    if (!Double.isFinite(high)) {
      say(
          job,
          "at least " + Text.time(low) + " of CPU time, since the sampled cubes took too long");
    } else if (answer.status() == Status.UNKNOWN) {
      say(
          job,
          Text.time(expected)
              + " of CPU time, likely "
              + Text.time(low)
              + " to "
              + Text.time(high));
    } else {
      say(job, Text.time(expected) + " of CPU time, in which the formula was solved");
    }
    return answer;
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
