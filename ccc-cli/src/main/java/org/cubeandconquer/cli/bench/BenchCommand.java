package org.cubeandconquer.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.bench.race.Entrant;
import org.cubeandconquer.cli.bench.race.Plan;
import org.cubeandconquer.cli.bench.race.Race;
import org.cubeandconquer.cli.bench.race.Suite;
import org.cubeandconquer.cli.bench.report.Report;
import org.cubeandconquer.cli.bench.report.Standings;
import org.cubeandconquer.cli.bench.results.Results;
import org.cubeandconquer.cli.bench.results.Run;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.syntax.Tool;
import org.cubeandconquer.cli.syntax.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccc bench}. */
@Command(
    name = "bench",
    customSynopsis = "ccc bench [FILE|DIR...] -o DIR [--solver NAME=COMMAND...] [FLAG...]",
    description = {"Race solvers over formulas, and report on the race.", ""},
    footer = {
      "",
      "The same command resumes a race. With -o alone, only the report is made.",
      "Example:",
      "  ccc bench formulas -o race --solver 'cdcl=ccc --mode cdcl --threads 1' \\",
      "    --solver 'kissat=kissat --seed={seed}'"
    },
    sortOptions = false)
public final class BenchCommand implements Tool {
  private static final String RESULTS = "results.csv";
  private static final int MAX_SEEDS = 10_000;

  private final Class<?> main;

  @Parameters(paramLabel = "FILE|DIR", description = "Formulas, or folders to search for them.")
  private List<Path> places = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for results.csv, report.html and cactus.svg.")
  private Path folder = Path.of("");

  @Option(
      names = "--solver",
      paramLabel = "NAME=COMMAND",
      description =
          "A solver. It may be repeated. The program ccc is this one. {file} is the formula, "
              + "which otherwise comes last, {seed} the seed and {tmp} an empty folder.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The limit of each run. The default is 60.")
  private double limit = 60;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Run with each of the seeds 0 to N-1. The default is 1.")
  private int seeds = 1;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "Report on these solvers alone, in this order.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help message and exit.")
  boolean help;

  /** Makes the command, in which the program {@code ccc} stands for a main class. */
  public BenchCommand(Class<?> main) {
    this.main = main;
  }

  @Override
  public int run(Console console) throws IOException {
    try {
      List<Run> runs = places.isEmpty() && solvers.isEmpty() ? earlierRuns() : race(console);
      report(new Report(new Standings(runs, only)), console);
      return 0;
    } catch (InputException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    } catch (FileException e) {
      throw e;
    } catch (FileSystemException e) {
      throw new FileException(String.valueOf(e.getFile()), "use", e);
    } catch (IOException e) {
      throw new UsageException("the race stopped: " + e.getMessage());
    }
  }

  private List<Run> earlierRuns() throws IOException {
    if (!Files.exists(folder.resolve(RESULTS))) {
      throw new UsageException(
          folder + " holds no race: give formulas and a --solver to start one");
    }
    return Results.read(folder.resolve(RESULTS));
  }

  private List<Run> race(Console console) throws IOException {
    if (places.isEmpty() || solvers.isEmpty()) {
      throw new UsageException("a race needs formulas and a --solver: see 'ccc bench --help'");
    }
    if (!(limit > 0) || Double.isInfinite(limit)) {
      throw new UsageException("--time-limit takes a number of seconds above 0, not " + limit);
    }
    if (seeds < 1 || seeds > MAX_SEEDS) {
      throw new UsageException("--seeds takes a number from 1 to " + MAX_SEEDS + ", not " + seeds);
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileException(folder.toString(), "this is a file: --output takes a folder");
    }
    List<Entrant> entrants = entrants();
    Plan plan = new Plan(new Suite(places, console::warning), entrants, seeds, limit);
    try (Results results = Results.open(Files.createDirectories(folder).resolve(RESULTS))) {
      Race.run(plan, results, folder, line -> console.complain(line + "\n"));
      return results.runs();
    }
  }

  private List<Entrant> entrants() {
    Map<String, Entrant> entrants = new LinkedHashMap<>();
    for (String solver : solvers) {
      Entrant entrant = Entrant.parse(solver, self());
      if (entrants.put(entrant.name(), entrant) != null) {
        throw new UsageException("two solvers are named " + entrant.name() + ": rename one");
      }
    }
    return List.copyOf(entrants.values());
  }

  /** Returns the command that started this JVM, so that all runs are of one build and its flags. */
  private List<String> self() {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    Module module = main.getModule();
    words.addAll(
        module.isNamed()
            ? List.of("--module", module.getName() + "/" + main.getName())
            : List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    return words;
  }

  private void report(Report report, Console console) throws IOException {
    try (Outputs outputs = new Outputs(List.of(), List.of(), List.of())) {
      write(outputs, "report.html", report.page());
      write(outputs, "cactus.svg", report.cactus());
      outputs.publish();
    }
    console.text(report.text());
  }

  private void write(Outputs outputs, String name, String text) throws IOException {
    Outputs.Output output = outputs.create(folder.resolve(name).toString());
    output.stream().write(text.getBytes(UTF_8));
    output.keep();
  }
}
