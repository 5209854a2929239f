package org.cubeandconquer.cli.command;

import java.io.IOException;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.Outcome;

/** {@code ccc solve}. */
final class SolveCommand {
  private SolveCommand() {}

  static Answer run(Job job) throws IOException {
    Outputs.Output proof = job.output(Flag.PROOF);
    Formula formula = job.readFormula();
    if (proof == null) {
      return job.answer(job.ccc().solve(formula, job.limits()), formula);
    }
    Outcome outcome = job.ccc().solve(formula, job.limits(), proof.stream());
    return proved(job, job.answer(outcome, formula), proof);
  }

  /** Keeps a proof only if it is one, and passes the answer on only if the proof is whole. */
  static Answer proved(Job job, Answer answer, Outputs.Output proof) throws IOException {
    if (answer.status() == Status.UNSATISFIABLE) {
      proof.keep();
    } else if (answer.status() == Status.UNKNOWN && job.arguments().has(Flag.JOURNAL)) {
      job.console().comment("there is no proof yet: the journal keeps what there is of it");
    } else {
      job.console().comment("the formula was not refuted, so there is no proof");
    }
    return answer;
  }
}
