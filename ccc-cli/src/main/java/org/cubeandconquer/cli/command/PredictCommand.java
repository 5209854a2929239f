package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.PredictorEvidence;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.Kind;
import org.cubeandconquer.engine.Prediction;

/** {@code ccc predict}. */
final class PredictCommand {
  private PredictCommand() {}

  static Answer run(CommandJob job) throws IOException {
    if (job.has(Flag.CUBES)) {
      return EstimateCommand.ofCubes(job);
    }
    Formula formula = job.readFormula();
    Prediction prediction = job.ccc.predict(formula, job.limits);
    Answer answer = job.answer(prediction.outcome());
    String predictor = job.ccc.provider(Kind.PREDICTOR).name();
    String verdict =
        prediction.verdict().map(found -> found.name().toLowerCase(Locale.ROOT)).orElse("none");
    job.facts.put("predictor", predictor);
    job.facts.put("verdict", verdict);

    job.console.comment(ClosingTable.row("predictor", predictor));
    for (Map.Entry<String, String> row : PredictorEvidence.of(prediction.evidence()).entrySet()) {
      job.console.comment(ClosingTable.row(row.getKey(), row.getValue()));
    }
    if (prediction.verdict().isEmpty() && answer.status() != Status.UNKNOWN) {
      verdict += ", since the formula was solved first";
    }
    // The verdict is what was asked for, so -q does not drop it.
    job.console.line("c verdict: " + verdict);
    return job.has(Flag.ESTIMATE)
        ? EstimateCommand.run(job, formula, answer, prediction.evidence())
        : answer;
  }
}
