package org.cubeandconquer.cli.bench.report;

import java.util.List;
import java.util.stream.Collectors;
import org.cubeandconquer.cli.html.Page;
import org.cubeandconquer.cli.html.Text;

/** The standings as text, as a page and as a picture. */
public final class Report {
  private static final String BODY =
      """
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
    String body =
        Text.format(
            BODY,
            Text.escape(String.join(" ", Tables.notes(standings))),
            Tables.scores(standings).html(),
            cactus(),
            scatterPlots(),
            Tables.times(standings).html(),
            standings.solvers().stream().map(this::command).collect(Collectors.joining()));
    return Page.of("ccc bench", body);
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
