package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.Kind;

/** {@code ccc check}. */
final class CheckCommand {
  private CheckCommand() {}

  static Answer run(Job job) throws IOException {
    Outputs.Output core = job.output(Flag.CORE);
    Outputs.Output lrat = job.output(Flag.LRAT);
    Formula formula = job.read("icnf").formula();

    job.ledger().begin("check");
    ProofChecker checker = job.ccc().provider(Kind.CHECKER);
    Context context = job.ccc().context(Kind.CHECKER, checker);
    OutputStream trimmed = lrat == null ? null : lrat.stream();
    ProofChecker.Verdict verdict =
        job.inputs()
            .read(
                job.arguments().operands().get(1),
                proof -> checker.check(formula, proof, trimmed, job.limits(), context));
    if (verdict instanceof ProofChecker.NotVerified failure) {
      return job.stop().getAsBoolean()
          ? stopped(job.stop())
          : Answer.of(Status.NOT_VERIFIED).withRemark(failure.explanation());
    }

    ProofChecker.Verified verified = (ProofChecker.Verified) verdict;
    job.ledger().add(verified.statistics());
    if (core != null) {
      job.formulas().write(verified.core(), core.stream());
      core.keep();
    }
    if (lrat != null) {
      lrat.keep();
    }
    return Answer.of(Status.VERIFIED);
  }

  /** A check that did not finish must not exit as one that passed. */
  static Answer stopped(Stop stop) {
    return Answer.unknown(stop.reasonOr(Result.Reason.CANCELLED)).withStatus(Status.NOT_VERIFIED);
  }
}
