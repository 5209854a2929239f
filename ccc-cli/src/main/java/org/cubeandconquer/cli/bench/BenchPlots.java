package org.cubeandconquer.cli.bench;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cubeandconquer.cli.html.Axis;
import org.cubeandconquer.cli.html.Plot;
import org.cubeandconquer.cli.html.Text;

/** The two kinds of plot, as SVG. */
final class BenchPlots {
  private static final List<String> ANSWERS = List.of("SAT", "UNSAT", "?");

  private BenchPlots() {}

  /** Shows each solver's solved runs, from the least figure up. */
  static String cactus(Ranking ranking) {
    Scores scores = ranking.scores();
    Measure measure = ranking.measure();
    List<String> solvers = ranking.solvers();
    int each = scores.runs().size() / scores.solvers().size();
    String counted = each == scores.formulas().size() ? "formulas solved" : "runs solved";
    Plot plot = new Plot(Axis.counts(counted, each), scale(measure.label(), ranking, 1), 600, 340);
    for (int series = 0; series < solvers.size(); series++) {
      List<BenchRun> solved =
          scores.runs(solvers.get(series)).stream()
              .filter(run -> run.outcome().solved() && ranking.knows(run))
              .sorted(Comparator.comparingDouble(measure.value()))
              .toList();
      double[] ranks = IntStream.rangeClosed(1, solved.size()).asDoubleStream().toArray();
      double[] heights =
          solved.stream().mapToDouble(measure.value()).map(ranking::raised).toArray();
      plot.curve(series, ranks, heights);
      for (int i = 0; i < solved.size(); i++) {
        BenchRun run = solved.get(i);
        String figure = measure.format().apply(measure.value().applyAsDouble(run));
        String tooltip =
            Text.format("%s: %s %s %s", run.formula(), run.who(), figure, measure.label());
        plot.point(series, i + 1, heights[i], tooltip);
      }
      plot.legend(series, solvers.get(series));
    }
    return plot.svg("Cactus plot of " + String.join(", ", solvers));
  }

  /** Shows each formula for which two solvers have a figure. */
  static String scatter(Ranking ranking, String first, String other) {
    Scores scores = ranking.scores();
    Measure measure = ranking.measure();
    Axis across = scale(other + ", " + measure.label(), ranking, 2.5);
    Plot plot = new Plot(across, scale(first + ", " + measure.label(), ranking, 2.5), 310, 310);
    double start = across.ticks().get(0);
    plot.guide(start, start, across.end(), across.end());
    if (measure.isTime()) {
      plot.guide(start, scores.limit(), across.end(), scores.limit());
      plot.guide(scores.limit(), start, scores.limit(), across.end());
    }
    List<String> shown =
        scores.formulas().stream()
            .filter(name -> !Double.isNaN(ranking.mean(name, first) + ranking.mean(name, other)))
            .toList();
    for (String formula : shown) {
      double x = ranking.mean(formula, other);
      double y = ranking.mean(formula, first);
      String tooltip =
          Text.format(
              "%s: %s %s, %s %s %s",
              formula,
              first,
              measure.format().apply(y),
              other,
              measure.format().apply(x),
              measure.label());
      int answer = ANSWERS.indexOf(scores.answer(formula));
      plot.point(answer, ranking.raised(x), ranking.raised(y), tooltip);
    }
    shown.stream()
        .map(scores::answer)
        .distinct()
        .sorted(Comparator.comparingInt(ANSWERS::indexOf))
        .forEach(answer -> plot.legend(ANSWERS.indexOf(answer), answer));
    return plot.svg("Scatter plot of " + first + " against " + other);
  }

  /** Returns a scale that shows every solved run. That of time goes on beyond the limit. */
  private static Axis scale(String label, Ranking ranking, double headroom) {
    DoubleSummaryStatistics figures =
        ranking.scores().runs().stream()
            .filter(ranking::knows)
            .mapToDouble(ranking.measure().value())
            .map(ranking::raised)
            .summaryStatistics();
    if (ranking.measure().isTime()) {
      return Axis.upTo(label, figures.getMin(), ranking.scores().limit(), headroom);
    }
    return figures.getCount() == 0
        ? Axis.decades(label, 1, 1)
        : Axis.decades(label, figures.getMin(), figures.getMax());
  }
}
