package org.cubeandconquer.lookahead.split;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;

/** Splits on what CDCL keeps learning about, which helps where probes propagate little. */
public final class ConflictVariablesSplit implements SplitProvider {

  @Override
  public String name() {
    return "conflict-variables";
  }

  @Override
  public String description() {
    return "Prefers the variables that are frequent in the first clauses that CDCL learns.";
  }

  @Override
  public SplitHeuristic create(Survey survey, Context context) {
    return new Heuristic(survey);
  }

  private record Heuristic(Survey survey) implements SplitHeuristic {
    /** Leaves the probes a say among the variables that CDCL never met. */
    private static final double FLOOR = 0.01;

    @Override
    public double reduction(Probe probe) {
      return probe.assignedVariables();
    }

    @Override
    public double score(int variable, double positiveReduction, double negativeReduction) {
      return priority(variable) * positiveReduction * negativeReduction;
    }

    @Override
    public double priority(int variable) {
      double weight = FLOOR + survey.conflictShare(variable);
      return weight * weight;
    }
  }
}
