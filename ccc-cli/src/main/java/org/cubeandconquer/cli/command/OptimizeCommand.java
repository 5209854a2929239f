package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.util.List;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.optimize.FileProblem;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.icnf.read.WeightedFile;
import org.cubeandconquer.optimize.Best;
import org.cubeandconquer.optimize.Optimizer;

/** {@code ccc optimize}. */
final class OptimizeCommand {
  private OptimizeCommand() {}

  static Answer run(CommandJob job, OptimizePresenter presenter) throws IOException {
    if (job.has(Flag.THEORY)) {
      throw new UsageException(
          "optimize takes no --theory, since its local search could not ask one");
    }
    job.facts.begin("read");
    WeightedFile file = read(job);
    presenter.begin(file);
    job.facts.begin("encode");
    FileProblem stated = new FileProblem(file);
    job.facts.begin("optimize");
    Best best;
    try (Optimizer optimizer = builder(job, stated).listener(presenter::hear).build()) {
      best = optimizer.minimize(stated.objectives, List.of(), job.limits);
    }
    job.facts.add(best.statistics());
    if (isVerifying(job) && (best.isUnsatisfiable() || (best.isOptimal() && file.hasObjective()))) {
      job.facts.put(
          "verified", best.isOptimal() ? "that no model is cheaper" : "that there is no model");
    }
    presenter.hear(best);
    return presenter.end(best.stoppedBy().map(job.stop::reasonOr).orElse(null));
  }

  private static WeightedFile read(CommandJob job) throws IOException {
    String name = Inputs.shown(job.file());
    WeightedFile file =
        job.inputs.read(
            job.file(),
            in ->
                WeightedFile.read(
                    in,
                    job.has(Flag.FORCE),
                    warning -> job.console.warning(name + ": " + warning)));
    int variables = file.hard().variables();
    job.facts.put("format", file.isOpb() ? "opb" : "wcnf");
    job.facts.put("variables", variables);
    String size;
    if (file.isOpb()) {
      job.facts.put("constraints", file.constraints().size());
      size =
          file.constraints().size()
              + " constraints"
              + (file.hasObjective() ? "" : ", no objective");
    } else {
      job.facts.put("clauses", file.hard().clauses());
      job.facts.put("soft-clauses", file.soft().clauses());
      size = file.hard().clauses() + " hard and " + file.soft().clauses() + " soft clauses";
    }
    job.console.comment(name + ": " + variables + " variables, " + size);
    return file;
  }

  /** The job's engine verifies if that was asked for. */
  private static Optimizer.Builder builder(CommandJob job, FileProblem stated) {
    Optimizer.Builder builder =
        Optimizer.builder(stated.problem)
            .threads(job.facts.number("threads").intValue())
            .seed(job.facts.number("seed").longValue())
            .solvers(job.ccc::incremental)
            .engine(job.ccc::parallel);
    return isVerifying(job) ? builder.verifier(job.ccc::parallel) : builder;
  }

  private static boolean isVerifying(CommandJob job) {
    return job.has(Flag.VERIFY) || job.has(Flag.VERIFY_WITH);
  }
}
