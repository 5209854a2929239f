package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.util.Locale;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Prediction;

/** {@code ccc predict}. */
final class PredictCommand {
  private PredictCommand() {}

  static Answer run(Job job) throws IOException {
    Formula formula = job.readFormula();
    Prediction prediction = job.ccc().predict(formula, job.limits());
    Answer answer = job.answer(prediction.outcome(), formula);
    String predictor = job.ccc().provider(Kind.PREDICTOR).name();
    String verdict =
        prediction.verdict().map(found -> found.name().toLowerCase(Locale.ROOT)).orElse("none");
    job.ledger().fact("predictor", predictor);
    job.ledger().fact("verdict", verdict);

    Progress evidence = prediction.evidence();
    show(job, "predictor", predictor);
    show(job, "seconds watched", decimal(evidence.seconds()));
    show(job, "cubes won by lookahead", Long.toString(evidence.refutedByLookahead()));
    show(job, "cubes won by CDCL", Long.toString(evidence.refutedByCdcl()));
    show(job, "most discrepancies on a path", Integer.toString(evidence.discrepancies()));
    show(job, "share of the space refuted", decimal(evidence.closedShare()));
    if (evidence.lookaheadCost().isPresent()) {
      show(job, "lookahead's time over CDCL's", decimal(evidence.lookaheadCost().getAsDouble()));
    }
    if (prediction.verdict().isEmpty() && answer.status() != Status.UNKNOWN) {
      verdict += ", since the formula was solved first";
    }
    // The verdict is what was asked for, so -q does not drop it.
    job.console().line("c verdict: " + verdict);
    return answer;
  }

  private static void show(Job job, String label, String value) throws IOException {
    job.console().comment(ClosingTable.row(label, value));
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3g", value);
  }
}
