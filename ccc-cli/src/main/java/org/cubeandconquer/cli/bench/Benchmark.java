package org.cubeandconquer.cli.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.bench.process.Measurement;
import org.cubeandconquer.cli.bench.process.ProcessRunner;
import org.cubeandconquer.cli.html.Text;

/** Makes the runs of a plan that the results lack. */
final class Benchmark {
  /** The exit statuses with which Unix says that a program could not be started. */
  private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

  private final BenchPlan plan;
  private final CountsFile counts;
  private final ScratchFolder scratch;
  private final ProcessRunner runner;

  private Benchmark(
      BenchPlan plan, CountsFile counts, ScratchFolder scratch, ProcessRunner runner) {
    this.plan = plan;
    this.counts = counts;
    this.scratch = scratch;
    this.runner = runner;
  }

  /**
   * Runs the race, and tells of each run as it ends.
   *
   * @throws InputException at the first answer that is wrong or that contradicts another
   */
  static void run(
      BenchPlan plan,
      ResultsFile results,
      Path folder,
      BooleanSupplier stopped,
      Consumer<String> progress)
      throws IOException {
    List<BenchPlan.Round> rounds = plan.rounds(results);
    int total = rounds.stream().mapToInt(round -> round.solvers().size()).sum();
    int done = 0;
    try (CountsFile counts = new CountsFile(folder);
        ScratchFolder scratch = new ScratchFolder(folder);
        ProcessRunner runner = new ProcessRunner(stopped)) {
      Benchmark benchmark = new Benchmark(plan, counts, scratch, runner);
      for (BenchPlan.Round round : rounds) {
        Formula formula = plan.suite().copy(round.formula(), scratch.formula());
        for (BenchSolver solver : round.solvers()) {
          BenchRun run = benchmark.measure(solver, round, formula);
          results.add(run);
          progress.accept("[" + ++done + "/" + total + "] " + benchmark.describe(run));
          results.requireAgreement();
        }
      }
    }
  }

  /** Makes a run, and keeps its counts: they must be on disk before the run counts as made. */
  private BenchRun measure(BenchSolver solver, BenchPlan.Round round, Formula formula)
      throws IOException {
    BenchSolver.Call call =
        solver.call(scratch.formula(), round.seed(), scratch.emptyFolder(), scratch.newStats());
    Measurement measurement =
        runner.run(
            call.words(),
            Duration.ofNanos((long) (plan.limit() * 1e9)),
            scratch.out(),
            scratch.err());
    if (!measurement.timedOut() && NOT_STARTED.contains(measurement.status())) {
      throw new InputException("cannot run " + solver.name() + ": " + lastComplaint());
    }
    SolverOutput output = new SolverOutput(scratch.out());
    BenchRun run =
        new BenchRun(
            round.formula(),
            solver.name(),
            round.seed(),
            output.judge(measurement, formula),
            measurement.seconds(),
            measurement.cpuSeconds(),
            measurement.peakBytes(),
            output.propagations(),
            plan.limit(),
            Objects.requireNonNull(plan.suite().fingerprints().get(round.formula())),
            solver.command());
    if (call.stats().isPresent()) {
      output.counts().readStats(call.stats().get());
    }
    counts.add(run, output.counts().asMap());
    return run;
  }

  private String describe(BenchRun run) throws IOException {
    String line =
        Text.format("%s, %s: %s in %.2f s", run.formula(), run.who(), run.outcome(), run.seconds());
    return run.outcome().solved() || run.outcome() == BenchOutcome.TIMEOUT
        ? line
        : line + ", see " + scratch.keep(run);
  }

  private String lastComplaint() throws IOException {
    try (Stream<String> lines = Files.lines(scratch.err(), ISO_8859_1)) {
      return lines.reduce((earlier, later) -> later).orElse("no such program");
    }
  }
}
