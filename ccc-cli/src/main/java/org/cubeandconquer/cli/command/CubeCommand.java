package org.cubeandconquer.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.Stream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.cli.files.FormulaFiles;
import org.cubeandconquer.cli.files.OutputFile;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.engine.CubeOptions;
import org.cubeandconquer.engine.Cubing;
import org.cubeandconquer.engine.Kind;

/** {@code ccc cube}. */
final class CubeCommand {
  private CubeCommand() {}

  static Answer run(CommandJob job) throws IOException {
    Invocation invocation = job.invocation;
    CubeOptions options = bounds(invocation);
    OutputFile output = requireNonNull(job.output(Flag.OUTPUT));
    Formula formula = job.readFormula();
    if (invocation.has(Flag.SPLIT_VARS)) {
      options =
          options.withSplitVariables(invocation.variables(Flag.SPLIT_VARS, formula.variables()));
    }

    mentionSymmetry(job, formula);
    Cubing cubing = job.ccc.cube(formula, options, job.limitsBeforeWriting());
    Answer answer = job.answer(cubing.outcome());
    if (answer.status() != Status.UNKNOWN) {
      return answer.withRemark("cubing settled the formula, so no file is written");
    }
    if (job.isInterrupted()) {
      return answer;
    }
    // The cubes cover all assignments even at a time limit, so they are worth having.
    job.facts.begin("write");
    long cubes =
        invocation.has(Flag.CUBES_ONLY)
            ? finish(job.formulas.writer("cubes", output.stream(), 0, 0), cubing.all())
            : finish(clauses(job, formula, cubing, output.stream()), cubing.open());
    output.keep();
    job.facts.put("cubes", cubes);
    return answer.withRemark("wrote " + cubes + " cubes to " + invocation.text(Flag.OUTPUT));
  }

  /** Cubes must hold for the user's own formula, which may then take far longer than a solve. */
  private static void mentionSymmetry(CommandJob job, Formula formula) throws IOException {
    if (job.has(Flag.THEORY) || job.has(Flag.QUIET)) {
      return;
    }
    Simplifier symmetry = job.ccc.providers().named(Kind.SIMPLIFIER, "symmetry");
    Context context = job.ccc.context(Kind.SIMPLIFIER, symmetry).withMayRemoveModels(true);
    Simplification broken =
        symmetry.simplify(formula, new BitSet(), false, job.limitsBeforeWriting(), context);
    if (!broken.formula().equals(formula)
        && broken.statistics().get("simplify.symmetry.generators") > 0) {
      job.console.comment(
          "these cubes leave the formula's symmetry unbroken; 'ccc job plan' breaks it, and so does"
              + " 'ccc simplify' before 'ccc cube'");
    }
  }

  private static CubeOptions bounds(Invocation invocation) {
    CubeOptions options = CubeOptions.DEFAULT;
    if (invocation.has(Flag.DEPTH)) {
      options = options.withDepth((int) invocation.number(Flag.DEPTH, 0, Formula.MAX_VARIABLE, 0));
    }
    if (invocation.has(Flag.MAX_CUBES)) {
      options = options.withMaxCubes(invocation.number(Flag.MAX_CUBES, 1, Long.MAX_VALUE, 1));
    }
    return options;
  }

  /** Starts iCNF with the user's own clauses and the negation of each refuted cube. */
  private static FormulaFormat.Writer clauses(
      CommandJob job, Formula formula, Cubing cubing, OutputStream out) throws IOException {
    long clauses = formula.clauses() + cubing.refuted().count();
    FormulaFormat.Writer writer = job.formulas.writer("icnf", out, formula.variables(), clauses);
    FormulaFiles.writeClauses(formula, writer);
    for (Iterator<Cube> refuted = cubing.refuted().iterator(); refuted.hasNext(); ) {
      int[] negation = refuted.next().negation();
      writer.clause(negation, negation.length);
    }
    return writer;
  }

  /** Ends a file with cubes, and returns their number. */
  private static long finish(FormulaFormat.Writer writer, Stream<Cube> cubes) throws IOException {
    long count = 0;
    for (Iterator<Cube> rest = cubes.iterator(); rest.hasNext(); count++) {
      writer.cube(rest.next());
    }
    writer.finish();
    return count;
  }
}
