package org.cubeandconquer.cli.command;

import java.io.IOException;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.engine.Estimate;

/** The second half of {@code ccc predict --estimate}. */
final class EstimateCommand {
  private EstimateCommand() {}

  /** Samples cubes, unless the prediction ended in an answer or was stopped. */
  static Answer run(Job job, Formula formula, Answer predicted) throws IOException {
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
    job.ledger().fact("estimate-seconds", estimate.seconds());
    job.ledger().fact("estimate-low-seconds", estimate.lowSeconds());
    job.ledger().fact("estimate-high-seconds", estimate.highSeconds());
    job.console().comment(ClosingTable.row("cubes sampled", Long.toString(estimate.samples())));
    say(job, words(estimate, answer));
    return answer;
  }

  private static String none(Answer answer) {
    return answer.status() == Status.UNKNOWN
        ? "none, since the run was stopped first"
        : "none, since the formula was solved first";
  }

  private static String words(Estimate estimate, Answer answer) {
    if (!Double.isFinite(estimate.highSeconds())) {
      return "at least "
          + Text.time(estimate.lowSeconds())
          + " of CPU time, since the sampled cubes took too long";
    }
    String expected = Text.time(estimate.seconds()) + " of CPU time, ";
    return answer.status() == Status.UNKNOWN
        ? expected
            + "likely "
            + Text.time(estimate.lowSeconds())
            + " to "
            + Text.time(estimate.highSeconds())
        : expected + "in which the formula was solved";
  }

  /** The estimate is what was asked for, so -q does not drop it. */
  private static void say(Job job, String estimate) throws IOException {
    job.console().line("c estimate: " + estimate);
  }
}
