package org.cubeandconquer.cli.print;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The comment lines that end a run. They are padded without {@link String#format}, whose first call
 * would be a tenth of a small run.
 */
public final class ClosingTable {
  private static final int WIDTH = 46;

  /** The names of a search's main counts, by their labels. */
  public static final ImmutableMap<String, String> SEARCH_ROWS =
      ImmutableMap.of(
          "cubes refuted by lookahead", "cubes.refuted-by-lookahead",
          "cubes refuted by CDCL", "cubes.refuted-by-cdcl",
          "cubes cut off", "cubes.cut-off",
          "cubes conquered", "cubes.conquered",
          "conflicts", Statistics.CONFLICTS,
          "propagations", Statistics.PROPAGATIONS);

  private ClosingTable() {}

  /** Prints the times, then some counts by their labels, or without those all counts. */
  public static void print(
      RunFacts.Summary summary, @Nullable Map<String, String> rows, Console console)
      throws IOException {
    for (Map.Entry<String, Duration> step : summary.times().entrySet()) {
      console.comment(row(step.getKey(), seconds(step.getValue())) + " s");
    }
    Map<String, Long> counts =
        rows != null
            ? Maps.transformValues(rows, summary.counts()::get)
            : Maps.filterValues(summary.counts().asMap(), count -> count != 0);
    for (Map.Entry<String, Long> count : counts.entrySet()) {
      console.comment(row(count.getKey(), count.getValue()));
    }
  }

  /** Returns a label and a value, aligned with the table's other rows. */
  public static String row(String label, Object value) {
    return label + Strings.padStart(" " + value, WIDTH - label.length(), ' ');
  }

  private static String seconds(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
  }
}
