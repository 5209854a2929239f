package org.cubeandconquer.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.cli.files.MapFile;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.job.ProvedSimplifying;

/** {@code ccc simplify}. */
final class SimplifyCommand {
  private SimplifyCommand() {}

  static Answer run(CommandJob job) throws IOException {
    OutputFile output = requireNonNull(job.output(Flag.OUTPUT));
    OutputFile map = job.output(Flag.MAP);
    OutputFile proof = job.output(Flag.STEPS);
    Formula formula = job.readFormula();

    Limits limits = job.limitsBeforeWriting();
    job.facts.begin("simplify");
    Simplification result =
        proof == null
            ? job.ccc.simplify(formula, limits)
            : ProvedSimplifying.of(job.ccc, formula, limits, proof.stream());
    job.facts.add(result.statistics());
    if (job.isInterrupted()) {
      return Answer.unknown(Result.Reason.CANCELLED);
    }

    job.facts.begin("write");
    job.formulas.write(result.formula(), output.stream());
    output.keep();
    if (proof != null) {
      proof.keep();
    }
    if (map != null) {
      new MapFile(formula, result.reconstruction())
          .write(map.stream(), job.formulas.format("dimacs"));
      map.keep();
    }
    String written = CommandJob.size(result.formula()) + " to " + job.invocation.text(Flag.OUTPUT);
    return answer(job, formula, result).withRemark("wrote " + written);
  }

  private static Answer answer(CommandJob job, Formula formula, Simplification result) {
    if (result.formula().clauses() == 0) {
      Model model = result.reconstruction().extend(Model.of()).resized(formula.variables());
      if (formula.firstFalsified(model).isPresent()) {
        throw new IllegalStateException("the simplifier's model does not satisfy the formula");
      }
      return Answer.satisfiable(model);
    }
    return result.formula().size(0) == 0
        ? Answer.of(Status.UNSATISFIABLE)
        : Answer.unknown(job.stop.reasonOr(Result.Reason.NOT_ATTEMPTED));
  }
}
