package org.cubeandconquer.cli.optimize;

import java.io.File;
import java.time.Duration;
import java.util.Map;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.html.Table;
import org.cubeandconquer.cli.html.Templates;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.RunFacts;

/** The page of {@code --report}. */
public final class BoundsReport {
  private BoundsReport() {}

  public static String page(Answer answer, RunFacts.Summary summary, BoundsHistory history) {
    double seconds = summary.times().getOrDefault("total", Duration.ZERO).toNanos() / 1e9;
    String file = new File(Inputs.shown(String.valueOf(summary.facts().get("file")))).getName();
    return Templates.page(
        "optimize.html",
        Map.of(
            "title", file + ": " + answer.status(),
            "time", Text.time(seconds),
            "remark", answer.remark(),
            "bounds", history.svg(seconds),
            "facts", Table.html("run", summary.facts()),
            "counts", Table.html("count", summary.counts().asMap())));
  }
}
