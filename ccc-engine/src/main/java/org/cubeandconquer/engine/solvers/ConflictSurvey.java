package org.cubeandconquer.engine.solvers;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.SplitProvider;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Run;
import org.cubeandconquer.predictor.policy.Tuning;

/** Counts the variables in the first clauses that CDCL learns, by posing as its exchange. */
final class ConflictSurvey implements SplitProvider.Survey, ClauseExchange {
  private final Run run;
  private final Formula formula;
  private final VariableTally tally = new VariableTally();
  private boolean done;

  ConflictSurvey(Run run, Formula formula) {
    this.run = run;
    this.formula = formula;
  }

  @Override
  public Formula formula() {
    return formula;
  }

  @Override
  public synchronized double conflictShare(int variable) {
    if (!done) {
      done = true;
      survey();
    }
    return tally.relativeCount(variable);
  }

  private void survey() {
    Part<CdclProvider> cdcl = run.recipe().cdcl();
    try (IncrementalSolver solver = cdcl.provider().create(cdcl.context().withExchange(this))) {
      solver.addFormula(formula);
      solver.solve(Cube.EMPTY, Tuning.SURVEY.withCancellation(run::isOver));
      run.spend(0, solver.work());
    }
  }

  @Override
  public boolean wants(int size, int glue) {
    return size > 1;
  }

  @Override
  public void export(int[] literals, int size, int glue) {
    tally.add(literals, size);
  }

  @Override
  public boolean hasImports() {
    return false;
  }

  @Override
  public void drain(Importer importer) {}
}
