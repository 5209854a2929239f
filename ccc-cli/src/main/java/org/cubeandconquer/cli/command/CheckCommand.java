package org.cubeandconquer.cli.command;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.Kind;

/** {@code ccc check}. */
final class CheckCommand {
  private CheckCommand() {}

  static Answer run(CommandJob job) throws IOException {
    String proofName = job.invocation.operands().get(1);
    if (new File(proofName).isDirectory()) {
      return CertificateCommand.run(job, Path.of(proofName));
    } else if (job.has(Flag.CHECK_SHARD) || job.has(Flag.CHECK_TOO)) {
      throw new UsageException(
          "--shard and --verify-with are for a job, and " + proofName + " is no folder");
    }
    OutputFile core = job.output(Flag.CORE);
    OutputFile lrat = job.output(Flag.LRAT);
    CubeList clauses = job.read("icnf");
    if (job.has(Flag.GIVEN_CLAUSES)) {
      job.formulas.read(job.invocation.text(Flag.GIVEN_CLAUSES), "dimacs", clauses);
      job.console.comment("the theory's clauses are taken for granted, and not checked");
    }
    Formula formula = clauses.formula();

    job.facts.begin("check");
    ProofChecker checker = job.ccc.provider(Kind.CHECKER);
    Context context = context(job, checker);
    job.parts.used(Kind.CHECKER.name(), checker.name());
    OutputStream trimmed = lrat == null ? null : lrat.stream();
    ProofChecker.Verdict verdict =
        job.inputs.readRewindable(
            proofName, proof -> checker.check(formula, proof, trimmed, job.limits, context));
    if (verdict instanceof ProofChecker.NotVerified failure) {
      return job.stop.getAsBoolean()
          ? job.stopped()
          : Answer.of(Status.NOT_VERIFIED).withRemark(failure.explanation());
    }

    ProofChecker.Verified verified = (ProofChecker.Verified) verdict;
    job.facts.add(verified.statistics());
    if (core != null) {
      job.formulas.write(verified.core(), core.stream());
      core.keep();
    }
    if (lrat != null) {
      lrat.keep();
    }
    return Answer.of(Status.VERIFIED);
  }

  /**
   * Here {@code --proof-format} sets the checker's option {@code format}, if it has one. Release
   * 1.1.0 took the name of any format that it could write, and ignored it, so that is kept.
   */
  private static Context context(CommandJob job, ProofChecker checker) {
    Context context = job.ccc.context(Kind.CHECKER, checker);
    String name = job.invocation.text(Flag.PROOF_FORMAT, "");
    boolean isIgnored =
        !name.equals("lrat")
            && job.ccc.providers().all(Kind.PROOF_FORMAT).stream()
                .anyMatch(written -> written.name().equals(name));
    for (Option<?> option : checker.options()) {
      if (option.name().equals("format") && job.has(Flag.PROOF_FORMAT) && !isIgnored) {
        job.parts.used(Kind.PROOF_FORMAT.name(), name);
        return with(context, option, name);
      }
    }
    return context;
  }

  private static <T extends Comparable<T>> Context with(
      Context context, Option<T> option, String value) {
    return context.with(option, option.parse(value));
  }
}
