package org.cubeandconquer.cli.bench.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run as one line of CSV. No field holds a line end. */
final class Csv {
  static final String HEADER =
      "formula,solver,seed,outcome,seconds,cpu_seconds,peak_bytes,propagations,"
          + "time_limit,fingerprint,command";

  private static final int FIELDS = 11;
  private static final Pattern FIELD =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^,\"]*+)),");

  private Csv() {}

  static String format(Run run) {
    return String.join(
        ",",
        quote(run.formula()),
        quote(run.solver()),
        Integer.toString(run.seed()),
        run.outcome().name(),
        decimal(run.seconds()),
        run.cpuSeconds() == 0 ? "" : decimal(run.cpuSeconds()),
        run.peakBytes() == 0 ? "" : Long.toString(run.peakBytes()),
        run.propagations() == 0 ? "" : Long.toString(run.propagations()),
        Double.toString(run.limit()),
        quote(run.fingerprint()),
        quote(run.command()));
  }

  /** Throws {@link IllegalArgumentException} for a line that is no run. */
  static Run parse(String line) {
    List<String> fields = new ArrayList<>();
    for (Matcher field = FIELD.matcher(line + ","); field.find(); ) {
      fields.add(field.group(1) == null ? field.group(2) : field.group(1).replace("\"\"", "\""));
    }
    if (fields.size() != FIELDS) {
      throw new IllegalArgumentException();
    }
    return new Run(
        fields.get(0),
        fields.get(1),
        Integer.parseInt(fields.get(2)),
        Outcome.valueOf(fields.get(3)),
        positive(fields.get(4)),
        Double.parseDouble("0" + fields.get(5)),
        Long.parseLong("0" + fields.get(6)),
        Long.parseLong("0" + fields.get(7)),
        positive(fields.get(8)),
        fields.get(9),
        fields.get(10));
  }

  private static double positive(String field) {
    double value = Double.parseDouble(field);
    if (!Double.isFinite(value) || value <= 0) {
      throw new IllegalArgumentException();
    }
    return value;
  }

  private static String decimal(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.UP).toPlainString();
  }

  private static String quote(String text) {
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
