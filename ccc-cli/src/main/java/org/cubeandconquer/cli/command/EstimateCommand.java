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
  private record Range(double low, double expected, double high) {}

  private EstimateCommand() {}

  /** Samples cubes, unless the prediction ended in an answer or was stopped. */
  static Answer run(Job job, Formula formula, Answer predicted, Progress trial) throws IOException {
    if (predicted.status() != Status.UNKNOWN || job.stop().getAsBoolean()) {
      say(job, none(predicted));
      return predicted;
    }
    // A sample's share and cubes would pass for those of the formula.
    job.audience().endRecording();
    job.ledger().begin("estimate");
    Estimate estimate = job.ccc().estimate(formula, job.limits());
    job.ledger().end();
    Answer answer = job.answer(estimate.outcome(), formula);
    job.ledger().fact("samples", estimate.samples());
    if (answer.status() == Status.UNKNOWN && estimate.samples() == 0) {
      say(job, none(answer));
      return answer;
    }
    // The samples ran in a warm JVM. A run begins as the prediction did, and pays the same for it.
    double start = trial.threads() * trial.seconds();
    Range range =
        new Range(
            start + estimate.lowSeconds(),
            start + estimate.seconds(),
            start + estimate.highSeconds());
    job.ledger().fact("estimate-seconds", range.expected);
    job.ledger().fact("estimate-low-seconds", range.low);
    job.ledger().fact("estimate-high-seconds", range.high);
    job.console().comment(ClosingTable.row("cubes sampled", Long.toString(estimate.samples())));
    say(job, words(range, answer));
    return answer;
  }

  private static String none(Answer answer) {
    return answer.status() == Status.UNKNOWN
        ? "none, since the run was stopped first"
        : "none, since the formula was solved first";
  }

  private static String words(Range range, Answer answer) {
    if (!Double.isFinite(range.high)) {
      return "at least "
          + Text.time(range.low)
          + " of CPU time, since the sampled cubes took too long";
    }
    String expected = Text.time(range.expected) + " of CPU time, ";
    return answer.status() == Status.UNKNOWN
        ? expected + "likely " + Text.time(range.low) + " to " + Text.time(range.high)
        : expected + "in which the formula was solved";
  }

  /** The estimate is what was asked for, so -q does not drop it. */
  private static void say(Job job, String estimate) throws IOException {
    job.console().line("c estimate: " + estimate);
  }
}
