package org.cubeandconquer.cli.bench;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The runs' counts as CSV, one on each line. A line names its run by the run's time too, so that
 * the counts of a run that was deleted or half written never go to the one that replaced it.
 */
final class CountsFile implements Closeable {
  private static final String NAME = "counts.csv";
  private static final String HEADER = "formula,solver,seed,seconds,name,value";
  private static final Pattern GAP = Pattern.compile("[^a-z0-9._-]+");

  private final LineFile lines;

  /** Opens or starts the file of a race's folder. */
  CountsFile(Path folder) throws IOException {
    lines = LineFile.open(folder.resolve(NAME), HEADER, line -> {});
  }

  /** Returns a name as the file spells it: in lower case, with hyphens between its words. */
  static String spelled(String name) {
    return GAP.matcher(name.strip().toLowerCase(Locale.ROOT)).replaceAll("-");
  }

  /** Puts a run's counts on disk. */
  void add(BenchRun run, Map<String, BigDecimal> counts) throws IOException {
    String key = Csv.key(run);
    lines.append(
        counts.entrySet().stream()
            .map(count -> key + "," + spelled(count.getKey()) + "," + count.getValue())
            .toList());
  }

  /**
   * One count of some runs.
   *
   * @param values by run, for those that have it
   * @param names those of all counts that the runs have
   */
  record Column(Map<BenchRun, Double> values, SortedSet<String> names) {}

  /** Reads one count. A race that began before counts were kept may have no file. */
  static Column read(Path folder, String name, List<BenchRun> runs) throws IOException {
    Column column = new Column(new HashMap<>(), new TreeSet<>());
    Map<String, BenchRun> byKey = new HashMap<>();
    runs.forEach(run -> byKey.put(Csv.key(run), run));
    if (Files.exists(folder.resolve(NAME))) {
      LineFile.read(folder.resolve(NAME), HEADER, line -> take(line, name, byKey, column));
    }
    return column;
  }

  /** The last two fields hold no comma and no quote. */
  private static void take(String line, String wanted, Map<String, BenchRun> runs, Column column) {
    int beforeValue = line.lastIndexOf(',');
    int beforeName = line.lastIndexOf(',', beforeValue - 1);
    checkArgument(beforeName > 0);
    BenchRun run = runs.get(line.substring(0, beforeName));
    if (run != null) {
      String name = line.substring(beforeName + 1, beforeValue);
      column.names.add(name);
      if (name.equals(wanted)) {
        double value = Double.parseDouble(line.substring(beforeValue + 1));
        checkArgument(Double.isFinite(value));
        column.values.put(run, value);
      }
    }
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
