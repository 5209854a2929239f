package org.cubeandconquer.cli.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cubeandconquer.cli.bench.results.Outcome;
import org.cubeandconquer.cli.bench.results.Run;
import org.cubeandconquer.cli.html.Table;
import org.cubeandconquer.cli.html.Table.Cell;
import org.cubeandconquer.cli.html.Text;

/** The standings in words and tables. */
final class Tables {
  private static final String NOTHING = "-";

  private Tables() {}

  static Table scores(Standings standings) {
    Table table =
        new Table(
            List.of("solver", "solved", "PAR-2", "ratio to best", "peak memory", "propagations/s"));
    for (String solver : standings.solvers()) {
      List<Run> runs = standings.runs(solver);
      long peak = runs.stream().mapToLong(Run::peakBytes).max().orElse(0);
      table.add(
          List.of(
              solver,
              solved(runs) + "/" + runs.size(),
              Text.seconds(standings.par2(solver)),
              ifKnown("%.2f", standings.ratioToBest(solver)),
              ifKnown("%.0f MiB", peak / (double) (1 << 20)),
              ifKnown("%.2f M", standings.propagationRate(solver) / 1e6)));
    }
    return table;
  }

  static Table times(Standings standings) {
    Table table =
        new Table(
            Stream.concat(Stream.of("formula", "answer"), standings.solvers().stream()).toList());
    for (String formula : standings.formulas()) {
      List<Cell> row = new ArrayList<>();
      row.add(new Cell(formula, false));
      row.add(new Cell(standings.answer(formula), false));
      standings.solvers().forEach(solver -> row.add(time(standings, formula, solver)));
      table.addCells(row);
    }
    return table;
  }

  /** Says what was run, and what a reader of the scores must know. */
  static List<String> notes(Standings standings) {
    List<String> notes = new ArrayList<>();
    notes.add(
        Text.format(
            "%s, %s, a time limit of %s s.",
            Text.count(standings.formulas().size(), "formula"),
            Text.count(standings.runs().stream().map(Run::seed).distinct().count(), "seed"),
            Text.plain(standings.limit())));
    if (standings.leftOut() > 0) {
      notes.add(
          "Left out, since not every solver has made them: "
              + Text.count(standings.leftOut(), "run")
              + ".");
    }
    for (String solver : standings.solvers()) {
      note(standings.runs(solver), Outcome.ERROR, "ended in an error", notes);
      note(standings.runs(solver), Outcome.SAT_UNCHECKED, "gave no model to check", notes);
    }
    return notes;
  }

  private static void note(List<Run> runs, Outcome outcome, String what, List<String> notes) {
    long count = runs.stream().filter(run -> run.outcome() == outcome).count();
    if (count > 0) {
      notes.add(Text.count(count, "run") + " of " + runs.get(0).solver() + " " + what + ".");
    }
  }

  private static Cell time(Standings standings, String formula, String solver) {
    List<Run> runs = standings.runs(formula, solver);
    long solved = solved(runs);
    if (solved == 0) {
      return new Cell(NOTHING, false);
    }
    double time = standings.time(formula, solver);
    return new Cell(
        Text.seconds(time) + (solved < runs.size() ? " (" + solved + "/" + runs.size() + ")" : ""),
        time == standings.bestTime(formula) && standings.solvers().size() > 1);
  }

  private static long solved(List<Run> runs) {
    return runs.stream().filter(run -> run.outcome().solved()).count();
  }

  private static String ifKnown(String pattern, double value) {
    return value == 0 ? NOTHING : Text.format(pattern, value);
  }
}
