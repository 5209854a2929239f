package org.cubeandconquer.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.html.Text;

/**
 * What runs are ranked by. Less is better.
 *
 * @param label names it in a heading
 * @param value gives a run's figure, or NaN if it has none
 */
record Measure(String label, ToDoubleFunction<BenchRun> value, DoubleFunction<String> format) {
  /** Wall-clock time, the only measure that has a fair penalty for an unsolved run. */
  static final Measure TIME = new Measure("seconds", BenchRun::penalized, Text::seconds);

  private static final int MOST_SUGGESTIONS = 12;

  /** Returns {@code time}, {@code cpu}, or a count that some of the runs have. */
  static Measure named(String given, Path folder, List<BenchRun> runs) throws IOException {
    String name = CountsFile.spelled(given);
    return switch (name) {
      case "time" -> TIME;
      case "cpu" -> cpu(runs);
      default -> count(name, folder, runs);
    };
  }

  /** Returns whether it is {@link #TIME}. */
  boolean isTime() {
    return equals(TIME);
  }

  private static Measure cpu(List<BenchRun> runs) throws InputException {
    if (runs.stream().allMatch(run -> run.cpuSeconds() == 0)) {
      throw new InputException(
          "--rank-by cpu: no run has a CPU time, which is measured on Linux, in steps of 0.01 s");
    }
    return ofSolved("CPU seconds", BenchRun::cpuSeconds, Text::seconds);
  }

  private static Measure count(String name, Path folder, List<BenchRun> runs) throws IOException {
    CountsFile.Column column = CountsFile.read(folder, name, runs);
    // This one count is also in the results, even those of a race that began before counts were
    // kept.
    for (BenchRun run : runs) {
      if (name.equals("propagations") && run.propagations() > 0) {
        column.values().putIfAbsent(run, (double) run.propagations());
      }
    }
    if (column.values().isEmpty()) {
      throw new InputException(
          "--rank-by: no run has a count called '" + name + "'; " + advice(name, column.names()));
    }
    return ofSolved(name, run -> column.values().getOrDefault(run, Double.NaN), Measure::figure);
  }

  private static String advice(String name, Set<String> names) {
    String lastWord = name.replaceFirst(".*[._-]", "");
    List<String> like = names.stream().filter(other -> other.contains(lastWord)).toList();
    List<String> shown = like.isEmpty() ? List.copyOf(names) : like;
    if (names.isEmpty()) {
      return "this race has no counts, so rank it by time or cpu";
    }
    return shown.size() <= MOST_SUGGESTIONS
        ? "try " + String.join(", ", shown)
        : "counts.csv in the race's folder has the names";
  }

  /** What an unsolved run has used says only that it needs more. */
  private static Measure ofSolved(
      String label, ToDoubleFunction<BenchRun> value, DoubleFunction<String> format) {
    return new Measure(
        label, run -> run.outcome().solved() ? value.applyAsDouble(run) : Double.NaN, format);
  }

  private static String figure(double count) {
    return Math.abs(count) >= 100 ? Text.format("%,.0f", count) : Text.rounded(count);
  }
}
