package org.cubeandconquer.cli.print;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.cubeandconquer.api.Statistics;

/**
 * The comment lines that end a run. They are padded without {@link String#format}, whose first call
 * would be a tenth of a small run.
 */
public final class ClosingTable {
  private static final int WIDTH = 46;

  /** Pairs of a label and the name of a count. */
  private static final List<List<String>> SEARCH_ROWS =
      List.of(
          List.of("cubes refuted by lookahead", "cubes.refuted-by-lookahead"),
          List.of("cubes refuted by CDCL", "cubes.refuted-by-cdcl"),
          List.of("cubes cut off", "cubes.cut-off"),
          List.of("cubes conquered", "cubes.conquered"),
          List.of("conflicts", Statistics.CONFLICTS),
          List.of("propagations", Statistics.PROPAGATIONS));

  private ClosingTable() {}

  /** Prints the times, then the main counts of a search or else all counts. */
  public static void print(Ledger.Summary summary, boolean search, Console console)
      throws IOException {
    for (Map.Entry<String, Duration> phase : summary.times().entrySet()) {
      console.comment(row(phase.getKey(), seconds(phase.getValue())) + " s");
    }
    if (search) {
      for (List<String> row : SEARCH_ROWS) {
        console.comment(row(row.get(0), Long.toString(summary.counts().get(row.get(1)))));
      }
    } else {
      for (Map.Entry<String, Long> count : summary.counts().asMap().entrySet()) {
        console.comment(row(count.getKey(), count.getValue().toString()));
      }
    }
  }

  /** Returns a label and a value, aligned with the table's other rows. */
  public static String row(String label, String value) {
    return label + " ".repeat(Math.max(1, WIDTH - label.length() - value.length())) + value;
  }

  private static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
  }
}
