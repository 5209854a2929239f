package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.Outcome;

/** {@code ccc conquer}. */
final class ConquerCommand {
  private ConquerCommand() {}

  static Answer run(Job job) throws IOException {
    boolean partial = job.arguments().has(Flag.PARTIAL);
    if (partial && job.arguments().has(Flag.PROOF)) {
      throw new UsageException("--partial has no proof, since it refutes no formula: drop either");
    }
    if (job.arguments().has(Flag.SHARD)) {
      return conquerShard(job, Shard.of(job.arguments()));
    }
    Outputs.Output proof = job.output(Flag.PROOF);
    CubeList list = read(job);

    if (partial) {
      Answer answer = job.answer(job.ccc().conquerPartial(list, job.limits()), list.formula());
      return partial(answer);
    }
    if (proof == null) {
      return job.answer(job.ccc().conquer(list, job.limits()), list.formula());
    }
    Outcome outcome = job.ccc().conquer(list, job.limits(), proof.stream());
    return SolveCommand.proved(job, job.answer(outcome, list.formula()), proof);
  }

  /** Returns an answer on the listed cubes alone, with a remark that it is none on the formula. */
  static Answer partial(Answer answer) {
    return answer.status() == Status.UNSATISFIABLE
        ? answer.withRemark("the listed cubes are refuted; the formula may have other models")
        : answer;
  }

  /** All shards may name one proof file, since none of them touches it. */
  private static Answer conquerShard(Job job, Shard shard) throws IOException {
    job.ledger().fact("shard", shard.toString());
    CubeList list = read(job).shard(shard.number(), shard.count());
    if (job.arguments().has(Flag.PARTIAL)) {
      return job.answer(job.ccc().conquerPartial(list, job.limits()), list.formula());
    }
    if (!job.arguments().has(Flag.PROOF)) {
      return job.answer(job.ccc().conquer(list, job.limits()), list.formula());
    }
    job.console()
        .comment(
            "a shard keeps its proof in its journal for 'ccc merge --proof', so "
                + job.arguments().text(Flag.PROOF)
                + " is not written");
    Outcome outcome = job.ccc().conquer(list, job.limits(), OutputStream.nullOutputStream());
    return job.answer(outcome, list.formula());
  }

  private static CubeList read(Job job) throws IOException {
    CubeList list = job.read("icnf");
    if (job.arguments().has(Flag.CUBES)) {
      if (list.cubes() > 0) {
        throw new FileException(job.file(), "this file has cubes of its own: drop --cubes");
      }
      job.ledger().begin("read");
      job.formulas().read(job.arguments().text(Flag.CUBES), "cubes", list);
      job.ledger().end();
    } else if (list.cubes() > 0 && list.formula().clauses() == 0) {
      job.console().warning("there are cubes but no clauses: name the formula, then --cubes FILE");
    }
    if (list.cubes() == 0) {
      throw new FileException(
          job.arguments().text(Flag.CUBES, job.file()),
          "there is no cube such as 'a 1 -2 0': name a file of them with --cubes, "
              + "or solve the clauses alone with 'ccc solve --format icnf'");
    }
    job.ledger().fact("cubes", list.cubes());
    job.console().comment(list.cubes() + " cubes");
    return list;
  }
}
