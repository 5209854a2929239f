package org.cubeandconquer.cli.bench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.InputException;

/** The CSV file, open for more runs. Of two lines for one run, the later counts. */
final class ResultsFile implements Closeable {
  private record Key(String formula, String solver, int seed) {}

  private final Path file;
  private final Map<Key, BenchRun> runs = new LinkedHashMap<>();
  private final LineFile lines;

  private ResultsFile(Path file) throws IOException {
    this.file = file;
    lines = LineFile.open(file, Csv.HEADER, line -> remember(line, runs));
  }

  /** Opens or starts the file, and keeps other races out of it. */
  static ResultsFile open(Path file) throws IOException {
    ResultsFile results = new ResultsFile(file);
    try {
      results.requireAgreement();
      return results;
    } catch (InputException e) {
      results.close();
      throw e;
    }
  }

  /** Returns the runs of a file, to which a race may still be adding. */
  static List<BenchRun> read(Path file) throws IOException {
    Map<Key, BenchRun> runs = new LinkedHashMap<>();
    LineFile.read(file, Csv.HEADER, line -> remember(line, runs));
    requireAgreement(runs, file);
    return List.copyOf(runs.values());
  }

  /** Returns the runs, oldest first. */
  List<BenchRun> runs() {
    return List.copyOf(runs.values());
  }

  /** Returns whether a run need not be made. One that ended in an error is made again. */
  boolean has(String formula, String solver, int seed) {
    BenchRun run = runs.get(new Key(formula, solver, seed));
    return run != null && run.outcome() != BenchOutcome.ERROR;
  }

  /** Puts a run on disk. A wrong answer is kept too, so that resuming cannot hide it. */
  void add(BenchRun run) throws IOException {
    lines.append(List.of(Csv.format(run)));
    remember(Csv.format(run), runs);
  }

  /** Throws if an answer is wrong or two disagree. */
  void requireAgreement() throws InputException {
    requireAgreement(runs, file);
  }

  private static void requireAgreement(Map<Key, BenchRun> runs, Path file) throws InputException {
    Map<String, BenchRun> answers = new HashMap<>();
    for (BenchRun run : runs.values()) {
      if (run.outcome() == BenchOutcome.WRONG) {
        throw distrust("WRONG ANSWER on " + run.formula() + " from " + run.who(), file);
      }
      BenchRun first = run.outcome().solved() ? answers.putIfAbsent(run.formula(), run) : null;
      if (first != null && first.outcome().satisfiable() != run.outcome().satisfiable()) {
        throw distrust(
            "DISAGREEMENT on " + run.formula() + ": " + claim(first) + ", but " + claim(run), file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private static void remember(String line, Map<Key, BenchRun> runs) {
    BenchRun run = Csv.parse(line);
    runs.put(new Key(run.formula(), run.solver(), run.seed()), run);
  }

  private static String claim(BenchRun run) {
    return run.who()
        + switch (run.outcome()) {
          case SAT -> " gave a model that holds";
          case SAT_UNCHECKED -> " said SATISFIABLE";
          default -> " said UNSATISFIABLE";
        };
  }

  private static InputException distrust(String fault, Path file) {
    return new InputException(fault + ". To go on, delete the faulty solver's lines from " + file);
  }
}
