package org.cubeandconquer.cli.bench;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.files.FileException;
import org.cubeandconquer.cli.files.Outputs;
import org.cubeandconquer.cli.print.Console;
import org.cubeandconquer.cli.syntax.Flag;
import org.cubeandconquer.cli.syntax.Invocation;
import org.cubeandconquer.cli.syntax.UsageException;

/** {@code ccc bench}. */
public final class BenchCommand {
  private static final String RESULTS = "results.csv";
  private static final int MAX_SEEDS = 10_000;
  private static final double USUAL_SECONDS = 60;

  private BenchCommand() {}

  /**
   * Makes the runs that the folder lacks, and reports on all.
   *
   * @param main the class that the program {@code ccc} stands for
   * @throws InterruptedIOException once the command is stopped
   */
  public static void run(
      Invocation invocation, Console console, BooleanSupplier stopped, String main)
      throws IOException {
    Path folder = Path.of(invocation.text(Flag.BENCH_OUTPUT));
    try {
      if (!invocation.operands().isEmpty() || invocation.has(Flag.SOLVER)) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
          throw new FileException(folder.toString(), "this is a file: --output takes a folder");
        }
        BenchPlan plan = plan(invocation, console, stopped, main);
        try (ResultsFile results =
            ResultsFile.open(Files.createDirectories(folder).resolve(RESULTS))) {
          Benchmark.run(plan, results, folder, stopped, line -> console.complain(line + "\n"));
        }
      } else if (!Files.exists(folder.resolve(RESULTS))) {
        throw new UsageException(
            folder + " holds no race: give formulas and a --solver to start one");
      }
      List<String> only =
          Splitter.on(',')
              .omitEmptyStrings()
              .splitToList(String.join(",", invocation.values().get(Flag.ONLY)));
      Scores scores = new Scores(ResultsFile.read(folder.resolve(RESULTS)), only);
      Measure measure =
          invocation.has(Flag.RANK_BY)
              ? Measure.named(invocation.text(Flag.RANK_BY), folder, scores.runs())
              : Measure.TIME;
      report(new Ranking(scores, measure), folder, console);
    } catch (FileException | InputException | InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      String file = e instanceof FileSystemException named ? named.getFile() : null;
      throw new FileException(file != null ? file : folder.toString(), "use", e);
    }
  }

  private static BenchPlan plan(
      Invocation invocation, Console console, BooleanSupplier stopped, String main)
      throws IOException {
    if (invocation.operands().isEmpty() || !invocation.has(Flag.SOLVER)) {
      throw new UsageException("a race needs formulas and a --solver: see 'ccc bench --help'");
    }
    double limit =
        invocation.has(Flag.BENCH_TIME_LIMIT)
            ? invocation.seconds(Flag.BENCH_TIME_LIMIT)
            : USUAL_SECONDS;
    if (limit == 0 || Double.isInfinite(limit)) {
      throw invocation.refusal(Flag.BENCH_TIME_LIMIT, "a number of seconds above 0");
    }
    int seeds = (int) invocation.number(Flag.SEEDS, 1, MAX_SEEDS, 1);
    Map<String, BenchSolver> solvers = new LinkedHashMap<>();
    for (String text : invocation.values().get(Flag.SOLVER)) {
      BenchSolver solver = BenchSolver.parse(text, self(main));
      if (solvers.put(solver.name(), solver) != null) {
        throw new UsageException("two solvers are named " + solver.name() + ": rename one");
      }
    }
    Suite suite = new Suite(invocation.operands(), console::warning, stopped);
    return new BenchPlan(suite, List.copyOf(solvers.values()), seeds, limit);
  }

  /** Returns the command that started this JVM, so that all runs are of one build and its flags. */
  private static List<String> self(String main) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    Module module = BenchCommand.class.getModule();
    words.addAll(
        module.isNamed()
            ? List.of("--module", module.getName() + "/" + main)
            : List.of("-cp", System.getProperty("java.class.path"), main));
    return words;
  }

  private static void report(Ranking ranking, Path folder, Console console) throws IOException {
    BenchReport report = new BenchReport(ranking);
    try (Outputs outputs = new Outputs(List.of(), List.of(), List.of())) {
      outputs.create(folder.resolve("report.html").toString()).keep(report.page());
      outputs.create(folder.resolve("cactus.svg").toString()).keep(BenchPlots.cactus(ranking));
      outputs.publish();
    }
    console.text(report.text());
  }
}
