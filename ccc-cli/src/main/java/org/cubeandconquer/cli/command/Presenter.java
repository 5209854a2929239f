package org.cubeandconquer.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Set;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.RunFacts;
import org.cubeandconquer.cli.report.RunReport;
import org.cubeandconquer.cli.syntax.Verb;
import org.jspecify.annotations.Nullable;

/** How a run is shown, while it lasts and at its end. This class is the SAT Competition's way. */
class Presenter {
  private static final Set<Verb> SEARCHES =
      Set.of(Verb.SOLVE, Verb.MODELS, Verb.CUBE, Verb.CONQUER, Verb.PREDICT, Verb.JOB_WORK);

  final CommandJob job;

  Presenter(CommandJob job) {
    this.job = job;
  }

  /** Returns what the progress line says in place of the engine's state, or null. */
  @Nullable String step() {
    return job.facts.openStep();
  }

  /** Returns the answer of a run whose work did not end in time to give one. */
  Answer stopped() {
    return job.stopped();
  }

  String report(Answer answer, RunFacts.Summary summary) {
    job.events.endReport();
    return RunReport.page(answer, summary, requireNonNull(job.recorder));
  }

  void printModel(Model model) throws IOException {
    job.console.model(model);
  }

  void printTable(RunFacts.Summary summary) throws IOException {
    boolean search = SEARCHES.contains(job.invocation.verb());
    ClosingTable.print(summary, search ? ClosingTable.SEARCH_ROWS : null, job.console);
  }
}
