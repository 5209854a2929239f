package org.cubeandconquer.cli.bench.race;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.bench.process.Measurement;
import org.cubeandconquer.cli.bench.process.Supervisor;
import org.cubeandconquer.cli.bench.results.Outcome;
import org.cubeandconquer.cli.bench.results.Results;
import org.cubeandconquer.cli.bench.results.Run;

/** Makes the runs of a plan that the results lack. */
public final class Race {
  /** The exit statuses with which Unix says that a program could not be started. */
  private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

  private final Plan plan;
  private final Scratch scratch;
  private final Supervisor supervisor;

  private Race(Plan plan, Scratch scratch, Supervisor supervisor) {
    this.plan = plan;
    this.scratch = scratch;
    this.supervisor = supervisor;
  }

  /**
   * Runs the race, and tells of each run as it ends.
   *
   * @throws InputException at the first answer that is wrong or that contradicts another
   */
  public static void run(Plan plan, Results results, Path folder, Consumer<String> progress)
      throws IOException {
    List<Plan.Heat> heats = plan.heats(results);
    int total = heats.stream().mapToInt(heat -> heat.entrants().size()).sum();
    int done = 0;
    try (Scratch scratch = new Scratch(folder);
        Supervisor supervisor = new Supervisor()) {
      Race race = new Race(plan, scratch, supervisor);
      for (Plan.Heat heat : heats) {
        Formula formula = plan.suite().copy(heat.formula(), scratch.formula());
        for (Entrant entrant : heat.entrants()) {
          Run run = race.measure(entrant, heat, formula);
          results.add(run);
          progress.accept("[" + ++done + "/" + total + "] " + race.describe(run));
          results.requireAgreement();
        }
      }
    }
  }

  private Run measure(Entrant entrant, Plan.Heat heat, Formula formula) throws IOException {
    Measurement measurement =
        supervisor.run(
            entrant.words(scratch.formula(), heat.seed(), scratch.emptyFolder()),
            Duration.ofNanos((long) (plan.limit() * 1e9)),
            scratch.out(),
            scratch.err());
    if (!measurement.timedOut() && NOT_STARTED.contains(measurement.status())) {
      throw new InputException("cannot run " + entrant.name() + ": " + lastComplaint());
    }
    Transcript transcript = new Transcript(scratch.out());
    return new Run(
        heat.formula(),
        entrant.name(),
        heat.seed(),
        transcript.judge(measurement, formula),
        measurement.seconds(),
        measurement.cpuSeconds(),
        measurement.peakBytes(),
        transcript.propagations(),
        plan.limit(),
        Objects.requireNonNull(plan.suite().fingerprints().get(heat.formula())),
        entrant.command());
  }

  private String describe(Run run) throws IOException {
    String line =
        String.format(
            Locale.ROOT,
            "%s, %s: %s in %.2f s",
            run.formula(),
            run.who(),
            run.outcome(),
            run.seconds());
    return run.outcome().solved() || run.outcome() == Outcome.TIMEOUT
        ? line
        : line + ", see " + scratch.keep(run);
  }

  private String lastComplaint() throws IOException {
    try (Stream<String> lines = Files.lines(scratch.err(), ISO_8859_1)) {
      return lines.reduce((earlier, later) -> later).orElse("no such program");
    }
  }
}
