package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.job.Jobs;

/** {@code ccc check} on a job's folder. */
final class CertificateCommand {
  private CertificateCommand() {}

  static Answer run(CommandJob job, Path folder) throws IOException {
    Invocation invocation = job.invocation;
    if (job.has(Flag.CORE) || job.has(Flag.LRAT)) {
      throw new UsageException("--core and --lrat are for a proof in one file, and not for a job");
    }
    Shard shard =
        job.has(Flag.CHECK_SHARD) ? Shard.of(invocation, Flag.CHECK_SHARD) : new Shard(1, 1);
    List<String> verifyWith = Configuration.command(invocation, Flag.CHECK_TOO);
    Path axioms = job.has(Flag.GIVEN_CLAUSES) ? Path.of(invocation.text(Flag.GIVEN_CLAUSES)) : null;
    Formula formula = job.read("icnf").formula();
    job.facts.begin("check");
    Jobs.Checked checked =
        new Jobs(folder)
            .check(job.ccc, formula, shard.number(), shard.count(), verifyWith, axioms, job.limits);
    job.facts.put("pieces", checked.pieces());
    if (job.stop.getAsBoolean()) {
      return job.stopped();
    }
    // The names are what a failed check was asked for, so -q does not drop them.
    for (String fault : checked.faults()) {
      job.console.line("c " + fault);
    }
    if (!checked.faults().isEmpty()) {
      return Answer.of(Status.NOT_VERIFIED);
    } else if (checked.axioms() > 0) {
      job.console.line(
          "c taken for granted, and not checked: " + Text.count(checked.axioms(), "axiom"));
    }
    String pieces = Text.count(checked.pieces(), "piece");
    if (shard.count() == 1) {
      return Answer.of(Status.VERIFIED)
          .withRemark("checked the steps, " + pieces + " and the cover");
    }
    job.facts.put("shard", shard.toString());
    job.console.line("c shard " + shard + " is verified: " + pieces);
    return new Answer(
        Status.UNKNOWN, null, "shard-verified", "the certificate holds if every shard says so");
  }
}
