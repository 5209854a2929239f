package org.cubeandconquer.cli.print;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.cubeandconquer.api.Progress;

/** What a predictor sees of a search, in words. */
public final class PredictorEvidence {
  private PredictorEvidence() {}

  /** Returns labels and their values, in order. */
  public static Map<String, String> of(Progress progress) {
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("seconds watched", decimal(progress.seconds()));
    rows.put("cubes won by lookahead", Long.toString(progress.refutedByLookahead()));
    rows.put("cubes won by CDCL", Long.toString(progress.refutedByCdcl()));
    rows.put("most discrepancies on a path", Integer.toString(progress.discrepancies()));
    rows.put("share of the space refuted", decimal(progress.closedShare()));
    progress
        .lookaheadCost()
        .ifPresent(cost -> rows.put("lookahead's time over CDCL's", decimal(cost)));
    return rows;
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, value < 100 ? "%.3g" : "%.0f", value);
  }
}
