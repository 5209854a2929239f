package org.cubeandconquer.cli.report;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.Progress;
import org.cubeandconquer.cli.files.Inputs;
import org.cubeandconquer.cli.html.Axis;
import org.cubeandconquer.cli.html.Page;
import org.cubeandconquer.cli.html.Table;
import org.cubeandconquer.cli.html.Text;
import org.cubeandconquer.cli.print.Answer;
import org.cubeandconquer.cli.print.Evidence;
import org.cubeandconquer.cli.print.Ledger;
import org.cubeandconquer.cli.progress.Activity;

/** Puts the page of one run together. A section with nothing to show is left out. */
public final class RunReport {
  private final StringBuilder body = new StringBuilder();
  private final Ledger.Summary summary;
  private final Recording recording;
  private final Axis time;

  private RunReport(Ledger.Summary summary, Recording recording) {
    this.summary = summary;
    this.recording = recording;
    double seconds = Math.max(1e-3, recording.end());
    int unit = seconds > 20_000 ? 3600 : 1;
    Axis axis = Axis.linear(unit == 1 ? "seconds" : "hours", seconds / unit);
    List<Double> ticks = axis.ticks().stream().map(tick -> tick * unit).toList();
    time = new Axis(axis.label(), ticks, seconds, false, tick -> Text.plain(tick / unit));
  }

  /** Ends a recording, and returns it as one HTML page that needs no other file and no script. */
  public static String page(Answer answer, Ledger.Summary summary, Recording recording) {
    RunReport report = new RunReport(summary, recording);
    report.outcome(answer);
    report.cubes();
    report.course();
    recording.search().ifPresent(report::evidence);
    report.details();
    String file = Inputs.shown(String.valueOf(summary.facts().get("file")));
    String name = file.substring(file.lastIndexOf('/') + 1);
    return Page.of((name.isEmpty() ? file : name) + ": " + answer.status(), report.body.toString());
  }

  private void outcome(Answer answer) {
    Duration total = summary.times().getOrDefault("total", Duration.ZERO);
    String remark = answer.remark().isEmpty() ? "" : ": " + answer.remark();
    say(
        "ccc "
            + summary.facts().get("command")
            + " ended after "
            + Text.time(total.toMillis() / 1e3)
            + remark
            + "."
            + work());
    recording.notices.forEach(this::say);
  }

  /** Returns a sentence on where the threads' time went, if they had any. */
  private String work() {
    Timeline timeline = recording.timeline;
    double all = Arrays.stream(Activity.values()).mapToDouble(timeline::seconds).sum();
    if (all == 0) {
      return "";
    }
    return Arrays.stream(Activity.values())
        .filter(activity -> timeline.seconds(activity) >= all / 1000)
        .sorted(Comparator.comparingDouble(timeline::seconds).reversed())
        .map(activity -> activity + " " + Text.percent(timeline.seconds(activity) / all))
        .collect(Collectors.joining(", ", " The threads worked for " + Text.time(all) + ": ", "."));
  }

  private void cubes() {
    Sum all = recording.tree.root().sum;
    body.append(Page.heading("Cube tree"));
    if (all.cubes() == 0) {
      say("No cube was refuted.");
      return;
    }
    if (all.seconds() == 0) {
      body.append(fates(all));
      return;
    }
    say(
        "Each row adds one decision. A box is as wide as the time of the finished cubes below it,"
            + " and divided by who refuted them. A pale box was split further; a full one is a"
            + " cube, or sums cubes that are too small to draw. Point at a box for its literals.");
    body.append(TreeFigure.svg(recording.tree)).append(fates(all));
    body.append(Page.heading("Cube times"));
    say(
        "How many cubes took how long, and where the time went. If a few long cubes hold most of"
            + " it, the cutoff came too early for them.");
    body.append(recording.times.svg()).append(recording.hardest.html());
  }

  private static String fates(Sum all) {
    Table table = new Table(List.of("fate", "cubes", "time", "mean time"));
    for (Fate fate : all.fates()) {
      table.add(
          List.of(
              fate.toString(),
              Text.format("%,d", all.cubes(fate)),
              fate == Fate.JOURNAL ? "" : Text.time(all.seconds(fate)),
              fate == Fate.JOURNAL ? "" : Text.time(all.seconds(fate) / all.cubes(fate))));
    }
    return table.html();
  }

  private void course() {
    if (!recording.timeline.isEmpty()) {
      section(
          "Threads",
          "What each thread did: cdcl is CDCL on the whole formula, cube is splitting and the race,"
              + " and lookahead goes down to the leaves. White is reading, writing or waiting.",
          recording.timeline.svg(time));
    }
    History history = recording.history;
    history
        .closed(time)
        .ifPresent(
            svg ->
                section(
                    "Share closed",
                    "The estimated part of the search space that is refuted. The straighter the line, the better the time left can be told.",
                    svg));
    history
        .threshold(time)
        .ifPresent(
            svg ->
                section(
                    "Cutoff threshold",
                    "A cube is cut off when its difficulty exceeds the threshold: a higher one makes more and easier cubes.",
                    svg));
  }

  private void evidence(Progress search) {
    Table table = new Table(List.of("at the end", "value"));
    Evidence.of(search).forEach((label, value) -> table.add(List.of(label, value)));
    for (Approach approach : Approach.values()) {
      if (search.seconds(approach) > 0) {
        String name = approach.name().toLowerCase(Locale.ROOT).replace('_', '-');
        table.add(List.of("seconds given to " + name, Text.rounded(search.seconds(approach))));
      }
    }
    section(
        "Predictor's evidence",
        "What a predictor sees when it shares the threads out, as it does in mode auto. With one"
            + " thread, these seconds count work instead of time.",
        table.html());
    recording
        .history
        .cost(time)
        .ifPresent(
            svg -> {
              say("Some cubes are given to both solvers. Below 1, lookahead refutes them sooner.");
              body.append(svg);
            });
  }

  private void details() {
    body.append(Page.heading("Details"));
    Table facts = new Table(List.of("run", "value"));
    summary.facts().forEach((name, value) -> facts.add(List.of(name, value.toString())));
    body.append(facts.html());
    Table counts = new Table(List.of("count", "value"));
    summary
        .counts()
        .asMap()
        .forEach((name, count) -> counts.add(List.of(name, Text.format("%,d", count))));
    body.append("<details><summary>All counts</summary>\n")
        .append(counts.html())
        .append("</details>\n");
  }

  private void section(String heading, String text, String html) {
    body.append(Page.heading(heading)).append(Page.paragraph(text)).append(html);
  }

  private void say(String text) {
    body.append(Page.paragraph(text));
  }
}
