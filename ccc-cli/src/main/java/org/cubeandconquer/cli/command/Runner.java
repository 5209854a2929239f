package org.cubeandconquer.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.spi.Compression;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.ClosingTable;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.print.Ledger;
import org.cubeandconquer.cli.print.StatsFile;
import org.cubeandconquer.cli.syntax.Arguments;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.UsageException;
import org.cubeandconquer.cli.syntax.Verb;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Takes one command from its arguments to its exit status. Only this class prints an answer, and
 * only once every file that goes with it is in place.
 */
public final class Runner {
  private static final Set<Verb> SEARCHES =
      Set.of(Verb.SOLVE, Verb.CUBE, Verb.CONQUER, Verb.PREDICT);

  private final Arguments arguments;
  private final Console console;
  private final Stop stop;
  private final Ledger ledger = new Ledger();

  /** Makes the runner of one command. */
  public Runner(Arguments arguments, Console console, Stop stop) {
    this.arguments = arguments;
    this.console = console;
    this.stop = stop;
  }

  /**
   * Runs the command and returns its exit status.
   *
   * @param uptime tells how long the process has run
   * @param terminalWidth gives the columns of standard error, or 0 if that is no terminal
   * @throws ExecutionException with what the command threw
   */
  public int run(
      String version, InputStream in, Supplier<Duration> uptime, IntSupplier terminalWidth)
      throws IOException, ExecutionException, InterruptedException {
    if (arguments.verb() == Verb.PLUGINS) {
      PluginsCommand.run(Configuration.providers(arguments), console);
      return 0;
    }
    if (arguments.has(Flag.QUIET)) {
      console.silenceComments();
    }
    Duration limit = arguments.has(Flag.TIME_LIMIT) ? arguments.seconds(Flag.TIME_LIMIT) : null;
    Supervisor supervisor = new Supervisor(stop, limit, uptime);
    ledger.fact("release", version);
    ledger.fact("command", arguments.verb().toString());
    ledger.fact("file", arguments.operands().get(0));
    Audience audience = new Audience(arguments, console, ledger, terminalWidth);
    Ccc ccc = Configuration.solver(arguments, ledger, audience);
    List<Compression> compressions = ccc.providers().all(Kind.COMPRESSION);

    Answer answer;
    Ledger.Summary summary;
    try (Outputs outputs = new Outputs(inputNames(), journalNames(), compressions)) {
      Inputs inputs = new Inputs(in, compressions, stop);
      Job job =
          new Job(arguments, ccc, inputs, outputs, console, ledger, stop, supervisor, audience);
      Outputs.Output stats = job.output(Flag.STATS);
      Outputs.Output report = job.output(Flag.REPORT);
      answer = supervise(job);
      if (answer == null) {
        outputs.discardAllBut(Stream.of(stats, report).filter(Objects::nonNull).toList());
        answer = stopped();
        if (arguments.has(Flag.OUTPUT)) {
          console.warning(
              "the run was stopped before it could write " + arguments.text(Flag.OUTPUT));
        }
      }
      summary = ledger.summary();
      if (stats != null) {
        StatsFile.write(answer, summary, stats.stream());
        stats.keep();
      }
      if (report != null) {
        report.stream().write(audience.page(answer, summary).getBytes(StandardCharsets.UTF_8));
        report.keep();
      }
      outputs.publish();
    }
    print(answer, summary);
    return answer.status().exitStatus();
  }

  /** Returns the command's answer, or null if it was stopped before it had one. */
  private @Nullable Answer supervise(Job job) throws ExecutionException, InterruptedException {
    try {
      return job.supervisor().run(() -> work(job), job.audience()::refresh);
    } catch (ExecutionException e) {
      if (!arguments.has(Flag.MEMORY_LIMIT) || !Memory.ranOut(e)) {
        throw e;
      }
      stop.request(Result.Reason.MEMORY_LIMIT);
      return null;
    } finally {
      console.clearLive();
    }
  }

  private List<String> inputNames() {
    List<String> names = new ArrayList<>(arguments.operands());
    if (arguments.has(Flag.CUBES)) {
      names.add(arguments.text(Flag.CUBES));
    }
    if (Collections.frequency(names, Inputs.STANDARD) > 1) {
      throw new UsageException("standard input can be read only once: name a file for the other -");
    }
    return names;
  }

  private List<String> journalNames() {
    List<String> names =
        arguments.verb() == Verb.MERGE
            ? arguments.operands()
            : arguments.has(Flag.JOURNAL) ? List.of(arguments.text(Flag.JOURNAL)) : List.of();
    if (names.contains("") || names.contains(Inputs.STANDARD)) {
      throw new UsageException("a journal is a folder: give its name");
    }
    return names;
  }

  private static Answer work(Job job) throws IOException {
    return switch (job.arguments().verb()) {
      case SOLVE -> SolveCommand.run(job);
      case CUBE -> CubeCommand.run(job);
      case CONQUER -> ConquerCommand.run(job);
      case MERGE -> MergeCommand.run(job);
      case PREDICT -> PredictCommand.run(job);
      case SIMPLIFY -> SimplifyCommand.run(job);
      case EXTEND -> ExtendCommand.run(job);
      case CHECK -> CheckCommand.run(job);
      case PLUGINS -> throw new IllegalStateException("listing providers is no job");
    };
  }

  private Answer stopped() {
    return arguments.verb() == Verb.CHECK
        ? CheckCommand.stopped(stop)
        : Answer.unknown(stop.reasonOr(Result.Reason.CANCELLED));
  }

  private void print(Answer answer, Ledger.Summary summary) throws IOException {
    if (!answer.remark().isEmpty()) {
      console.comment(answer.remark());
    }
    console.line("s " + answer.status());
    if (answer.model() != null && !arguments.has(Flag.NO_MODEL)) {
      console.model(answer.model());
    }
    ClosingTable.print(summary, SEARCHES.contains(arguments.verb()), console);
  }
}
