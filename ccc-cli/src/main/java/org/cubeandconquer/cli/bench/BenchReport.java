package org.cubeandconquer.cli.bench;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cubeandconquer.cli.html.Table;
import org.cubeandconquer.cli.html.Templates;
import org.cubeandconquer.cli.html.Text;

/** The scores in words and tables, as text and as a page. */
final class BenchReport {
  private static final String NOTHING = "-";

  private final Ranking ranking;
  private final Scores scores;
  private final Measure measure;

  BenchReport(Ranking ranking) {
    this.ranking = ranking;
    scores = ranking.scores();
    measure = ranking.measure();
  }

  /** Returns the tables as Markdown. */
  String text() {
    String notes = String.join("\n", notes());
    return String.join("\n", byFormula().markdown(), totals().markdown(), notes) + "\n";
  }

  String page() {
    String first = ranking.solvers().stream().findFirst().orElse("");
    return Templates.page(
        "bench.html",
        Map.of(
            "title", "ccc bench",
            "notes", notes(),
            "measure", measure.label(),
            "byTime", measure.isTime(),
            "scores", totals().html(),
            "cactus", BenchPlots.cactus(ranking),
            "first", first,
            "scatter",
                ranking.solvers().stream()
                    .skip(1)
                    .map(other -> BenchPlots.scatter(ranking, first, other))
                    .collect(Collectors.joining()),
            "byFormula", byFormula().html(),
            "commands",
                scores.solvers().stream()
                    .map(
                        solver ->
                            Map.of("key", solver, "value", scores.runs(solver).get(0).command()))
                    .toList()));
  }

  private Table totals() {
    // Scripts read the columns by position, so new ones go last.
    List<String> heading =
        Lists.newArrayList(
            "solver",
            "solved",
            "PAR-2",
            "ratio to best",
            "peak memory",
            "propagations/s",
            "time where all solved");
    if (!measure.isTime()) {
      heading.add(measure.label());
    }
    Table table = new Table(heading.toArray());
    Ranking times = new Ranking(scores, Measure.TIME);
    for (String solver : scores.solvers()) {
      List<BenchRun> runs = scores.runs(solver);
      long peak = runs.stream().mapToLong(BenchRun::peakBytes).max().orElse(0);
      List<String> row = Lists.newArrayList(solver, solved(runs) + "/" + runs.size());
      row.add(Text.seconds(times.sum(List.copyOf(scores.formulas()), solver)));
      row.add(ifPositive("%.2f", ranking.ratioToBest(solver)));
      row.add(ifPositive("%.0f MiB", peak / (double) (1 << 20)));
      row.add(ifPositive("%.2f M", scores.propagationRate(solver) / 1e6));
      row.add(ifKnown(Text::seconds, times.sum(scores.solvedByAll(), solver)));
      if (!measure.isTime()) {
        row.add(ifKnown(measure.format(), ranking.sum(ranking.compared(), solver)));
      }
      table.add(row.toArray());
    }
    return table;
  }

  private Table byFormula() {
    Table table =
        new Table(Lists.asList("formula", "answer", scores.solvers().toArray()).toArray());
    for (String formula : scores.formulas()) {
      Object[] cells = scores.solvers().stream().map(solver -> cell(formula, solver)).toArray();
      table.add(Lists.asList(formula, scores.answer(formula), cells).toArray());
    }
    return table;
  }

  /** Says what was run, and what a reader of the scores must know. */
  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        Text.format(
            "%s, %s, a time limit of %s s. Solved by all: %s.",
            Text.count(scores.formulas().size(), "formula"),
            Text.count(scores.runs().stream().map(BenchRun::seed).distinct().count(), "seed"),
            Text.plain(scores.limit()),
            Text.count(scores.solvedByAll().size(), "formula")));
    if (!measure.isTime()) {
      notes.add(
          Text.format(
              "Ranked by %s, whose total and ratio cover %s.",
              measure.label(), Text.count(ranking.compared().size(), "formula")));
    }
    if (scores.leftOut() > 0) {
      notes.add(
          "Left out, since not every solver has made them: "
              + Text.count(scores.leftOut(), "run")
              + ".");
    }
    for (String solver : scores.solvers()) {
      note(solver, run -> run.outcome() == BenchOutcome.ERROR, "ended in an error", notes);
      note(
          solver,
          run -> run.outcome() == BenchOutcome.SAT_UNCHECKED,
          "gave no model to check",
          notes);
      note(
          solver,
          run -> run.outcome().solved() && !ranking.knows(run),
          "gave an answer but no " + measure.label(),
          notes);
    }
    return notes;
  }

  private void note(String solver, Predicate<BenchRun> which, String what, List<String> notes) {
    long count = scores.runs(solver).stream().filter(which).count();
    if (count > 0) {
      notes.add(Text.count(count, "run") + " of " + solver + " " + what + ".");
    }
  }

  private Object cell(String formula, String solver) {
    List<BenchRun> runs = scores.runs(formula, solver);
    long solved = solved(runs);
    double mean = ranking.mean(formula, solver);
    if (solved == 0) {
      return NOTHING;
    }
    if (solved == runs.size() && Double.isNaN(mean)) {
      return "?";
    }
    String seeds = solved < runs.size() ? " (" + solved + "/" + runs.size() + ")" : "";
    String text = ifKnown(measure.format(), mean) + seeds;
    return mean == ranking.best(formula) && ranking.solvers().size() > 1
        ? new Table.Best(text)
        : text;
  }

  private static long solved(List<BenchRun> runs) {
    return runs.stream().filter(run -> run.outcome().solved()).count();
  }

  private static String ifKnown(DoubleFunction<String> format, double value) {
    return Double.isNaN(value) ? NOTHING : format.apply(value);
  }

  private static String ifPositive(String pattern, double value) {
    return value > 0 ? Text.format(pattern, value) : NOTHING;
  }
}
