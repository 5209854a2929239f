package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.engine.CubeList;

/** {@code ccc conquer}. */
final class ConquerCommand {
  private ConquerCommand() {}

  static Answer run(CommandJob job) throws IOException {
    boolean partial = job.has(Flag.PARTIAL);
    if (partial && job.has(Flag.PROOF)) {
      throw new UsageException("--partial has no proof, since it refutes no formula: drop either");
    }
    boolean isShard = job.has(Flag.SHARD);
    UnaryOperator<CubeList> dealt = isShard ? shard(job) : UnaryOperator.identity();
    // All shards may name one proof file, since none of them touches it.
    OutputFile proof = isShard ? null : job.output(Flag.PROOF);
    OutputFile axioms = job.output(Flag.THEORY_CLAUSES);
    CubeList list = dealt.apply(read(job));

    if (partial) {
      return partial(job.answer(job.ccc.conquerPartial(list, job.limits)));
    }
    if (!job.has(Flag.PROOF)) {
      return job.answer(job.ccc.conquer(list, job.limits));
    }
    if (isShard) {
      job.console.comment(
          "a shard keeps its proof in its journal for 'ccc merge --proof', so "
              + job.invocation.text(Flag.PROOF)
              + " is not written");
    }
    OutputStream out = proof == null ? OutputStream.nullOutputStream() : proof.stream();
    Answer answer = job.answer(job.ccc.conquer(list, job.limits, out));
    return SolveCommand.proved(job, SolveCommand.underTheory(job, answer, axioms), proof);
  }

  /** Returns an answer on the listed cubes alone, with a remark that it is none on the formula. */
  static Answer partial(Answer answer) {
    return answer.status() == Status.UNSATISFIABLE
        ? answer.withRemark("the listed cubes are refuted; the formula may have other models")
        : answer;
  }

  /** Checks {@code --shard}, and returns what takes its part of a list. */
  private static UnaryOperator<CubeList> shard(CommandJob job) {
    Shard shard = Shard.of(job.invocation, Flag.SHARD);
    if (!job.has(Flag.JOURNAL)) {
      throw new UsageException(
          "--shard needs --journal DIR, from which 'ccc merge' reads its result");
    }
    job.facts.put("shard", shard.toString());
    return list -> list.shard(shard.number(), shard.count());
  }

  private static CubeList read(CommandJob job) throws IOException {
    CubeList list = job.read("icnf");
    if (job.has(Flag.CUBES)) {
      if (list.cubes() > 0) {
        throw new FileException(job.file(), "this file has cubes of its own: drop --cubes");
      }
      job.facts.begin("read");
      job.formulas.read(job.invocation.text(Flag.CUBES), "cubes", list);
      job.facts.end();
    } else if (list.cubes() > 0 && list.formula().clauses() == 0) {
      job.console.warning("there are cubes but no clauses: name the formula, then --cubes FILE");
    }
    if (list.cubes() == 0) {
      throw new FileException(
          job.invocation.text(Flag.CUBES, job.file()),
          "there is no cube such as 'a 1 -2 0': name a file of them with --cubes, "
              + "or solve the clauses alone with 'ccc solve --format icnf'");
    }
    job.facts.put("cubes", list.cubes());
    job.console.comment(list.cubes() + " cubes");
    return list;
  }
}
