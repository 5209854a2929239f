package org.cubeandconquer.cli.bench;

import com.google.common.base.Preconditions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A run as one line of CSV. No field holds a line end. */
final class Csv {
  static final String HEADER =
      "formula,solver,seed,outcome,seconds,cpu_seconds,peak_bytes,propagations,"
          + "time_limit,fingerprint,command";

  private static final int FIELDS = 11;

  private Csv() {}

  static String format(BenchRun run) {
    return CSVFormat.DEFAULT.format(
        run.formula(),
        run.solver(),
        run.seed(),
        run.outcome(),
        decimal(run.seconds()),
        run.cpuSeconds() == 0 ? "" : decimal(run.cpuSeconds()),
        run.peakBytes() == 0 ? "" : run.peakBytes(),
        run.propagations() == 0 ? "" : run.propagations(),
        run.limit(),
        run.fingerprint(),
        run.command());
  }

  /** Returns the fields that tell a run from any other, also from an earlier try at it. */
  static String key(BenchRun run) {
    return CSVFormat.DEFAULT.format(
        run.formula(), run.solver(), run.seed(), decimal(run.seconds()));
  }

  /** Throws {@link IllegalArgumentException} for a line that is no run. */
  static BenchRun parse(String line) {
    CSVRecord fields;
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.DEFAULT)) {
      fields = parser.getRecords().get(0);
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(e);
    }
    Preconditions.checkArgument(fields.size() == FIELDS);
    return new BenchRun(
        fields.get(0),
        fields.get(1),
        Integer.parseInt(fields.get(2)),
        BenchOutcome.valueOf(fields.get(3)),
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
    Preconditions.checkArgument(Double.isFinite(value) && value > 0);
    return value;
  }

  private static String decimal(double seconds) {
    return BigDecimal.valueOf(seconds).setScale(3, RoundingMode.UP).toPlainString();
  }
}
