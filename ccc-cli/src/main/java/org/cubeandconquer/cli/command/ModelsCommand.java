package org.cubeandconquer.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.engine.Enumeration;
import org.cubeandconquer.engine.ModelCount;
import org.jspecify.annotations.Nullable;

/** {@code ccc models}. */
final class ModelsCommand {
  private ModelsCommand() {}

  static Answer run(CommandJob job) throws IOException {
    long most = job.invocation.number(Flag.LIMIT, 1, Long.MAX_VALUE, Long.MAX_VALUE);
    Formula formula = job.readFormula();
    BitSet shown = shown(job, formula);
    Enumeration all = job.ccc.models(formula).atMost(most).within(job.limits);
    Enumeration models = shown == null ? all : all.projectedOn(shown);
    ModelCount count =
        job.has(Flag.COUNT) || job.has(Flag.NO_MODEL) ? models.count() : list(job, models, shown);
    Answer rest = job.answer(count.outcome());
    job.facts.put("models", count.models());
    job.facts.put("exact", count.isExact());
    String why = rest.remark().isEmpty() ? "the limit on models was reached" : rest.remark();
    List<String> lines = new ArrayList<>();
    if (count.isExact() && job.countingNotes.ofCompetition()) {
      lines.add("c s type " + (shown == null ? "mc" : "pmc"));
      lines.add("c s log10-estimate " + log10(count.models()));
      lines.add("c s exact arb int " + count.models());
    }
    lines.add(
        "c models: " + count.models() + (count.isExact() ? "" : " (a lower bound: " + why + ")"));
    job.lastLine = String.join("\n", lines);
    return count.models().signum() > 0 ? Answer.of(Status.SATISFIABLE) : rest;
  }

  /** Returns the variables that tell models apart, or null for all. */
  static @Nullable BitSet shown(CommandJob job, Formula formula) throws IOException {
    String uncountable = job.countingNotes.uncountable();
    if (uncountable != null) {
      throw new FileException(job.file(), uncountable);
    }
    BitSet ofFile = job.countingNotes.projection();
    if (job.has(Flag.PROJECT)) {
      BitSet ofFlag = job.invocation.variables(Flag.PROJECT, formula.variables());
      if (ofFile != null) {
        job.console.warning(Flag.PROJECT + " takes the place of the variables that the file shows");
      }
      return ofFlag;
    } else if (ofFile != null) {
      if (ofFile.length() - 1 > formula.variables()) {
        throw new FileException(
            job.file(),
            "it shows variable "
                + (ofFile.length() - 1)
                + ", but has only "
                + formula.variables()
                + ": mend its 'c p show' or 'c ind' lines, or its header");
      }
      job.console.comment(
          "models are told apart by the "
              + ofFile.cardinality()
              + " variables that the file shows");
    }
    return ofFile;
  }

  private static String log10(BigInteger models) {
    if (models.signum() == 0) {
      return "-inf";
    }
    // A double holds the leading bits of a count of any size.
    int dropped = Math.max(0, models.bitLength() - Long.SIZE);
    double log = Math.log10(models.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    return BigDecimal.valueOf(log).toPlainString();
  }

  private static ModelCount list(CommandJob job, Enumeration models, @Nullable BitSet shown)
      throws IOException {
    try {
      return models.forEach(
          model -> {
            try {
              job.console.model(model, variable -> shown == null || shown.get(variable));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (SolverException e) {
      if (e.getCause() instanceof UncheckedIOException unwritten) {
        throw requireNonNull(unwritten.getCause());
      }
      throw e;
    }
  }
}
