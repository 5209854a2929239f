package org.cubeandconquer.cli.bench.report;

import java.util.List;
import java.util.stream.Collectors;

/** The standings as text, as a page and as a picture. */
public final class Report {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>ccc bench</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff;
             max-width: 66em; margin: 2em auto; padding: 0 1em }
      h2 { margin: 1.6em 0 .2em }
      p { color: #555; max-width: 50em; margin: .4em 0 .8em }
      svg { max-width: 100%%; height: auto; margin: 0 1em 1em 0 }
      .wide { overflow-x: auto }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap }
      th, td { padding: .25em .9em; text-align: right; border-bottom: 1px solid #e6e6e6 }
      th { border-color: #666 }
      tr > :first-child { text-align: left }
      .best { font-weight: bold; background: #e5f5f0 }
      dt { font-weight: bold }
      dd { margin: 0 0 .5em 1.5em; font-family: monospace; overflow-wrap: anywhere }
      </style>
      <h1>ccc bench</h1>
      <p>%s</p>
      %s<p>Times are wall-clock seconds of the whole process. PAR-2 sums them over the formulas,
      with twice the limit for a run that did not solve its formula and the mean over the seeds.
      The ratio to the best solver on each formula and the propagation rate are geometric means.</p>
      <h2>Cactus plot</h2>
      <p>Each solver's solved runs, fastest first: lower and further right is better. Point at a
      mark to see its formula.</p>
      %s%s<h2>Seconds by formula</h2>
      <p>A dash means never solved; a fraction counts the seeds that were.</p>
      %s<h2>Commands</h2>
      <dl>
      %s</dl>
      </html>
      """;

  private static final String SCATTER =
      """
      <h2>Scatter plots</h2>
      <p>One mark a formula: below the diagonal, %s is faster. Marks beyond the time limit's lines
      were not always solved.</p>
      """;

  private final Standings standings;

  /** Reports on these standings. */
  public Report(Standings standings) {
    this.standings = standings;
  }

  /** Returns the tables as Markdown. */
  public String text() {
    return String.join(
        "\n",
        Tables.times(standings).markdown(),
        Tables.scores(standings).markdown(),
        String.join("\n", Tables.notes(standings)) + "\n");
  }

  /** Returns the cactus plot as an SVG file. */
  public String cactus() {
    return Figures.cactus(standings);
  }

  /** Returns one HTML page that needs no other file and no script. */
  public String page() {
    return Text.format(
        PAGE,
        Text.escape(String.join(" ", Tables.notes(standings))),
        Tables.scores(standings).html(),
        cactus(),
        scatterPlots(),
        Tables.times(standings).html(),
        standings.solvers().stream().map(this::command).collect(Collectors.joining()));
  }

  private String scatterPlots() {
    List<String> solvers = standings.solvers();
    String first = solvers.get(0);
    return solvers.size() == 1
        ? ""
        : solvers.stream()
            .skip(1)
            .map(other -> Figures.scatter(standings, first, other))
            .collect(Collectors.joining("", Text.format(SCATTER, Text.escape(first)), ""));
  }

  private String command(String solver) {
    String command = standings.runs(solver).get(0).command();
    return Text.format("<dt>%s</dt><dd>%s</dd>\n", Text.escape(solver), Text.escape(command));
  }
}
