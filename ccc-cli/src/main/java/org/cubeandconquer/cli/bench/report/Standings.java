package org.cubeandconquer.cli.bench.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.cli.bench.results.Run;

/** The solvers' scores. A formula counts with the seeds on which every solver has run it. */
public final class Standings {
  private final List<String> solvers;
  private final Map<String, Map<String, List<Run>>> byFormula = new LinkedHashMap<>();
  private final List<Run> counted;
  private final int leftOut;

  /** Scores the runs of some solvers, or of all if none is named. */
  public Standings(List<Run> runs, List<String> only) throws InputException {
    List<String> known = runs.stream().map(Run::solver).distinct().toList();
    for (String solver : only) {
      if (!known.contains(solver)) {
        throw new InputException("--only names " + solver + ", but the results have " + known);
      }
    }
    solvers = only.isEmpty() ? known : only.stream().distinct().toList();
    List<Run> chosen = runs.stream().filter(run -> solvers.contains(run.solver())).toList();
    Map<String, Long> entries =
        chosen.stream().collect(Collectors.groupingBy(Standings::heat, Collectors.counting()));
    counted =
        chosen.stream()
            .filter(run -> entries.getOrDefault(heat(run), 0L) == solvers.size())
            .toList();
    leftOut = chosen.size() - counted.size();
    if (counted.isEmpty()) {
      throw new InputException("no formula has been run by every solver: finish the race first");
    }
    for (Run run : counted) {
      byFormula
          .computeIfAbsent(run.formula(), unused -> new HashMap<>())
          .computeIfAbsent(run.solver(), unused -> new ArrayList<>())
          .add(run);
    }
  }

  List<String> solvers() {
    return solvers;
  }

  Set<String> formulas() {
    return byFormula.keySet();
  }

  List<Run> runs() {
    return counted;
  }

  List<Run> runs(String solver) {
    return counted.stream().filter(run -> run.solver().equals(solver)).toList();
  }

  List<Run> runs(String formula, String solver) {
    return requireNonNull(requireNonNull(byFormula.get(formula)).get(solver));
  }

  int leftOut() {
    return leftOut;
  }

  double limit() {
    return counted.get(0).limit();
  }

  /** Returns SAT, UNSAT, or a question mark if no solver knows. */
  String answer(String formula) {
    return solvers.stream()
        .flatMap(solver -> runs(formula, solver).stream())
        .filter(run -> run.outcome().solved())
        .map(run -> run.outcome().satisfiable() ? "SAT" : "UNSAT")
        .findFirst()
        .orElse("?");
  }

  /** Returns the mean of the penalized times over the seeds. */
  double time(String formula, String solver) {
    return runs(formula, solver).stream().mapToDouble(Run::penalized).average().orElseThrow();
  }

  double bestTime(String formula) {
    return solvers.stream().mapToDouble(solver -> time(formula, solver)).min().orElseThrow();
  }

  double par2(String solver) {
    return formulas().stream().mapToDouble(formula -> time(formula, solver)).sum();
  }

  /** Returns the geometric mean over the formulas that some solver solved, or 0. */
  double ratioToBest(String solver) {
    return geometricMean(
        formulas().stream()
            .filter(formula -> bestTime(formula) < 2 * limit())
            .mapToDouble(formula -> time(formula, solver) / bestTime(formula)));
  }

  /**
   * Returns the geometric mean of the propagations a second, or 0. Rates differ far more between
   * formulas than between solvers, so it takes the formulas on which all that count did so.
   */
  double propagationRate(String solver) {
    List<String> counting =
        counted.stream().filter(run -> run.propagations() > 0).map(Run::solver).distinct().toList();
    return geometricMean(
        formulas().stream()
            .filter(formula -> counting.stream().allMatch(other -> rate(formula, other) > 0))
            .mapToDouble(formula -> rate(formula, solver)));
  }

  private double rate(String formula, String solver) {
    return geometricMean(
        runs(formula, solver).stream()
            .filter(run -> run.propagations() > 0)
            .mapToDouble(run -> run.propagations() / run.seconds()));
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NEGATIVE_INFINITY));
  }

  private static String heat(Run run) {
    return run.seed() + " " + run.formula();
  }
}
