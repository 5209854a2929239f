package com.example.split;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;

public final class BalancedSplit implements SplitProvider {
  @Override
  public String name() {
    return "balanced";
  }

  @Override
  public String description() {
    return "Splits on the variable whose weaker branch reduces the formula most.";
  }

  @Override
  public SplitHeuristic create(Survey survey, Context context) {
    return new SplitHeuristic() {
      @Override
      public double reduction(Probe probe) {
        return probe.weightedNewClauses() + probe.assignedVariables();
      }

      @Override
      public double score(int variable, double positiveReduction, double negativeReduction) {
        return Math.min(positiveReduction, negativeReduction);
      }
    };
  }
}
