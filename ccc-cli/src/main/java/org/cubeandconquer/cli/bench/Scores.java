package org.cubeandconquer.cli.bench;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.cubeandconquer.api.InputException;

/** The solvers' scores. A formula counts with the seeds on which every solver has run it. */
final class Scores {
  private final List<String> solvers;
  private final ListMultimap<String, BenchRun> byFormula;
  private final List<BenchRun> counted;
  private final int leftOut;

  /** Scores the runs of some solvers, or of all if none is named. */
  Scores(List<BenchRun> runs, List<String> only) throws InputException {
    List<String> known = runs.stream().map(BenchRun::solver).distinct().toList();
    for (String solver : only) {
      if (!known.contains(solver)) {
        throw new InputException("--only names " + solver + ", but the results have " + known);
      }
    }
    solvers = only.isEmpty() ? known : only.stream().distinct().toList();
    List<BenchRun> chosen = runs.stream().filter(run -> solvers.contains(run.solver())).toList();
    Multiset<String> rounds = HashMultiset.create(Lists.transform(chosen, Scores::round));
    counted = chosen.stream().filter(run -> rounds.count(round(run)) == solvers.size()).toList();
    leftOut = chosen.size() - counted.size();
    if (counted.isEmpty()) {
      throw new InputException("no formula has been run by every solver: finish the race first");
    }
    byFormula = Multimaps.index(counted, BenchRun::formula);
  }

  List<String> solvers() {
    return solvers;
  }

  Set<String> formulas() {
    return byFormula.keySet();
  }

  List<BenchRun> runs() {
    return counted;
  }

  List<BenchRun> runs(String solver) {
    return counted.stream().filter(run -> run.solver().equals(solver)).toList();
  }

  List<BenchRun> runs(String formula, String solver) {
    return byFormula.get(formula).stream().filter(run -> run.solver().equals(solver)).toList();
  }

  int leftOut() {
    return leftOut;
  }

  double limit() {
    return counted.get(0).limit();
  }

  /** Returns SAT, UNSAT, or a question mark if no solver knows. */
  String answer(String formula) {
    return byFormula.get(formula).stream()
        .filter(run -> run.outcome().solved())
        .map(run -> run.outcome().satisfiable() ? "SAT" : "UNSAT")
        .findFirst()
        .orElse("?");
  }

  /** Returns whether some run solved a formula. */
  boolean isSolved(String formula) {
    return byFormula.get(formula).stream().anyMatch(run -> run.outcome().solved());
  }

  /** Returns the formulas that every solver solved with every seed. */
  List<String> solvedByAll() {
    return formulas().stream()
        .filter(formula -> byFormula.get(formula).stream().allMatch(run -> run.outcome().solved()))
        .toList();
  }

  /**
   * Returns the geometric mean of the propagations a second, or 0. Rates differ far more between
   * formulas than between solvers, so it takes the formulas on which all that count did so.
   */
  double propagationRate(String solver) {
    List<String> counting =
        counted.stream()
            .filter(run -> run.propagations() > 0)
            .map(BenchRun::solver)
            .distinct()
            .toList();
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

  /** Returns 0 if there are no values. */
  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NEGATIVE_INFINITY));
  }

  private static String round(BenchRun run) {
    return run.seed() + " " + run.formula();
  }
}
