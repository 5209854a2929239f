package org.cubeandconquer.cli.report;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Maps;
import java.io.File;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.html.Axis;
import org.cubeandconquer.cli.html.Table;
import org.cubeandconquer.cli.html.Templates;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.PredictorEvidence;
import org.cubeandconquer.cli.print.RunFacts;
import org.cubeandconquer.cli.progress.Activity;

/** Gathers the parts of one run's page for its template, which leaves the empty ones out. */
public final class RunReport {
  private RunReport() {}

  /** Returns what a recorder that has ended holds, as one HTML page. */
  public static String page(Answer answer, RunFacts.Summary summary, RunRecorder recorder) {
    Map<String, Object> page = new HashMap<>();
    String file = Inputs.shown(String.valueOf(summary.facts().get("file")));
    page.put("title", new File(file).getName() + ": " + answer.status());
    page.put("command", String.valueOf(summary.facts().get("command")));
    page.put(
        "time", Text.time(summary.times().getOrDefault("total", Duration.ZERO).toMillis() / 1e3));
    page.put("remark", answer.remark());
    page.put("work", work(recorder.timeline));
    page.put("notices", recorder.notices);

    CubeTotals all = recorder.tree.root().sum;
    page.put("results", all.results().isEmpty() ? "" : results(all));
    if (all.seconds() > 0) {
      page.put("tree", TreeFigure.svg(recorder.tree));
      page.put("times", recorder.times.svg() + recorder.longest.html());
    }

    Axis time = timeAxis(Math.max(1e-3, recorder.length));
    page.put("threads", recorder.timeline.svg(time));
    page.put("closed", recorder.history.closed(time));
    page.put("threshold", recorder.history.threshold(time));
    page.put("cost", recorder.history.cost(time));
    page.put("evidence", recorder.search == null ? "" : evidence(recorder.search));

    page.put(
        "facts", Table.html("run", Maps.filterKeys(summary.facts(), key -> !key.equals("parts"))));
    page.put(
        "parts",
        summary.facts().get("parts") instanceof Map<?, ?> parts ? Table.html("part", parts) : "");
    page.put(
        "counts",
        Table.html(
            "count",
            Maps.transformValues(summary.counts().asMap(), count -> Text.format("%,d", count))));
    return Templates.page("run.html", page);
  }

  private static Axis timeAxis(double seconds) {
    int unit = seconds > 20_000 ? 3600 : 1;
    Axis axis = Axis.linear(unit == 1 ? "seconds" : "hours", seconds / unit);
    List<Double> ticks = axis.ticks().stream().map(tick -> tick * unit).toList();
    return new Axis(axis.label(), ticks, seconds, false, tick -> Text.plain(tick / unit));
  }

  /** Returns the threads' time and where it went, or nothing if they had none. */
  private static String work(Timeline timeline) {
    double all = Arrays.stream(Activity.values()).mapToDouble(timeline::seconds).sum();
    if (all == 0) {
      return "";
    }
    return Arrays.stream(Activity.values())
        .filter(activity -> timeline.seconds(activity) >= all / 1000)
        .sorted(Comparator.comparingDouble(timeline::seconds).reversed())
        .map(activity -> Text.format("%s %.1f%%", activity, 100 * timeline.seconds(activity) / all))
        .collect(Collectors.joining(", ", Text.time(all) + ": ", ""));
  }

  private static String results(CubeTotals all) {
    Table table = new Table("fate", "cubes", "time", "mean time");
    for (CubeResult result : all.results()) {
      boolean timed = result != CubeResult.JOURNAL;
      table.add(
          result,
          Text.format("%,d", all.cubes(result)),
          timed ? Text.time(all.seconds(result)) : "",
          timed ? Text.time(all.seconds(result) / all.cubes(result)) : "");
    }
    return table.html();
  }

  private static String evidence(Progress search) {
    Map<String, String> rows = PredictorEvidence.of(search);
    for (Approach approach : Approach.values()) {
      if (search.seconds(approach) > 0) {
        String name = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, approach.name());
        rows.put("seconds given to " + name, Text.rounded(search.seconds(approach)));
      }
    }
    return Table.html("at the end", rows);
  }
}
