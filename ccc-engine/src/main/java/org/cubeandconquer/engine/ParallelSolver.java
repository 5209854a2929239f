package org.cubeandconquer.engine;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.engine.run.RunStatistics;

/** {@link Ccc#parallel}: a list of clauses, each of whose calls is a run of the whole engine. */
final class ParallelSolver implements IncrementalSolver {
  private final Ccc ccc;
  private final Formula.Builder clauses = Formula.builder();
  private int largest;
  private long work;
  private Statistics statistics = Statistics.EMPTY;

  ParallelSolver(Ccc ccc) {
    this.ccc = ccc;
  }

  @Override
  public int newVariable() {
    checkState(
        largest < Formula.MAX_VARIABLE, "no variable comes after %s, which is in use", largest);
    return ++largest;
  }

  @Override
  public void addClause(int... literals) {
    clauses.add(literals);
    declare(literals);
  }

  @Override
  public void addFormula(Formula formula) {
    clauses.addAll(formula);
    largest = Math.max(largest, formula.variables());
  }

  @Override
  public Result solve(Cube assumptions, Limits limits) {
    declare(assumptions.toArray());
    Outcome outcome = ccc.solve(clauses.declareVariables(largest).build(), assumptions, limits);
    work += outcome.statistics().get(RunStatistics.WORK);
    statistics = statistics.plus(outcome.statistics());
    return outcome.result();
  }

  @Override
  public long work() {
    return work;
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }

  private void declare(int[] literals) {
    largest = Math.max(largest, Arrays.stream(literals).map(Math::abs).max().orElse(0));
  }
}
