package org.cubeandconquer.cli.bench;

import java.util.List;

/** The solvers compared by one measure. A figure that is not known is NaN. */
final class Ranking {
  private final Scores scores;
  private final Measure measure;
  private final List<String> solvers;
  private final List<String> compared;

  /** The least figure above 0, or 1 if that is less. */
  private final double floor;

  Ranking(Scores scores, Measure measure) {
    this.scores = scores;
    this.measure = measure;
    solvers =
        scores.solvers().stream()
            .filter(solver -> scores.runs(solver).stream().anyMatch(this::knows))
            .toList();
    compared =
        scores.formulas().stream()
            .filter(formula -> scores.isSolved(formula) && !solvers.isEmpty())
            .filter(formula -> solvers.stream().noneMatch(one -> Double.isNaN(mean(formula, one))))
            .toList();
    floor =
        scores.runs().stream().mapToDouble(measure.value()).filter(v -> v > 0).reduce(1, Math::min);
  }

  Scores scores() {
    return scores;
  }

  Measure measure() {
    return measure;
  }

  /** Returns the solvers that have a figure for some run. */
  List<String> solvers() {
    return solvers;
  }

  /** Returns the formulas that were solved, and for which all these solvers have a figure. */
  List<String> compared() {
    return compared;
  }

  /** Returns whether a run has a figure. */
  boolean knows(BenchRun run) {
    return !Double.isNaN(measure.value().applyAsDouble(run));
  }

  /** Returns the mean over the seeds, which is known only if each is. */
  double mean(String formula, String solver) {
    return scores.runs(formula, solver).stream()
        .mapToDouble(measure.value())
        .average()
        .orElseThrow();
  }

  double best(String formula) {
    return solvers.stream()
        .mapToDouble(solver -> mean(formula, solver))
        .filter(mean -> !Double.isNaN(mean))
        .min()
        .orElse(Double.NaN);
  }

  /** Returns the sum over some formulas, which is not known if there are none. */
  double sum(List<String> formulas, String solver) {
    return formulas.stream()
        .mapToDouble(formula -> mean(formula, solver))
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }

  /** Returns the geometric mean over the compared formulas. */
  double ratioToBest(String solver) {
    return Scores.geometricMean(
        compared().stream()
            .mapToDouble(formula -> raised(mean(formula, solver)) / raised(best(formula))));
  }

  /** Returns a figure that is fit for a ratio or a logarithmic scale, as 0 is not. */
  double raised(double figure) {
    return Math.max(figure, floor);
  }
}
