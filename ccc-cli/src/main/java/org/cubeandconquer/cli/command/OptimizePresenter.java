package org.cubeandconquer.cli.command;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.cli.optimize.BoundsHistory;
import org.cubeandconquer.cli.optimize.BoundsReport;
import org.cubeandconquer.cli.optimize.FileProblem;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.RunFacts;
import org.cubeandconquer.cli.print.Status;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.icnf.read.WeightedFile;
import org.cubeandconquer.optimize.Best;
import org.jspecify.annotations.Nullable;

/**
 * Shows an optimisation as the MaxSAT Evaluation or the Pseudo-Boolean Competition asks. It keeps
 * the best model, so that even a search that does not heed a stop leaves an answer. It is
 * thread-safe.
 */
final class OptimizePresenter extends Presenter {
  private static final ImmutableMap<String, String> ROWS =
      ImmutableMap.of(
          "cores", "optimize.cores",
          "nodes of branch and bound", "optimize.nodes",
          "flips of local search", "optimize.flips",
          "calls of the engine", "optimize.engine-calls",
          "conflicts", Statistics.CONFLICTS);

  private final long startNanos = System.nanoTime();
  private final BoundsHistory history = new BoundsHistory();
  private boolean opb;
  private boolean hasObjective;
  private int variables;
  private @Nullable Model model;
  private @Nullable BigInteger cost;
  private @Nullable BigInteger lowerBound;

  /** The last {@code o} line must be that of the model that is printed, so none may follow. */
  private boolean ended;

  OptimizePresenter(CommandJob job) {
    super(job);
  }

  synchronized void begin(WeightedFile file) {
    opb = file.isOpb();
    hasObjective = file.hasObjective();
    variables = file.hard().variables();
  }

  synchronized void hear(Best best) {
    if (ended) {
      return;
    }
    model = best.hasSolution() ? best.solution().model() : null;
    if (!hasObjective) {
      return;
    }
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    BigInteger bound = FileProblem.costOf(best.lowerBounds());
    if (!bound.equals(lowerBound)) {
      lowerBound = bound;
      history.addLowerBound(seconds, bound);
    }
    BigInteger found = FileProblem.costOf(best.costs());
    if (model != null && !found.equals(cost)) {
      cost = found;
      history.addCost(seconds, found);
      if (!job.has(Flag.QUIET)) {
        printCost();
      }
    }
  }

  /** Returns the answer from what it has heard. Takes null for the reason if that is proved. */
  synchronized Answer end(Result.@Nullable Reason reason) {
    if (!ended && cost != null && job.has(Flag.QUIET)) {
      printCost();
    }
    ended = true;
    if (cost != null) {
      job.facts.put("cost", cost);
    }
    if (lowerBound != null && (model != null || reason != null)) {
      job.facts.put("lower-bound", lowerBound);
    }
    if (model == null) {
      return reason == null ? Answer.of(Status.UNSATISFIABLE) : Answer.unknown(reason);
    }
    Answer found = Answer.satisfiable(model.resized(variables));
    if (reason == null || !hasObjective) {
      return hasObjective ? found.withStatus(Status.OPTIMUM_FOUND) : found;
    }
    Answer why = Answer.unknown(reason);
    String remark = why.remark() + "; no model costs less than " + lowerBound;
    return new Answer(Status.SATISFIABLE, found.model(), why.reason(), remark);
  }

  @Override
  synchronized @Nullable String step() {
    if (lowerBound == null) {
      return super.step();
    }
    return "optimize: "
        + (cost == null ? "no model" : "cost " + cost)
        + ", lower bound "
        + lowerBound;
  }

  @Override
  Answer stopped() {
    return end(job.stop.reasonOr(Result.Reason.CANCELLED));
  }

  @Override
  synchronized String report(Answer answer, RunFacts.Summary summary) {
    return BoundsReport.page(answer, summary, history);
  }

  @Override
  synchronized void printModel(Model values) throws IOException {
    if (opb) {
      job.console.namedModel(values);
    } else {
      job.console.modelAsBits(values);
    }
  }

  @Override
  void printTable(RunFacts.Summary summary) throws IOException {
    ClosingTable.print(summary, ROWS, job.console);
  }

  private void printCost() {
    try {
      job.console.line("o " + cost);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
