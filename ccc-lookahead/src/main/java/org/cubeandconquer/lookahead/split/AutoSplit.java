package org.cubeandconquer.lookahead.split;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.api.spi.SplitProvider;

/** Chooses a split heuristic from the shape of the formula. */
public final class AutoSplit implements SplitProvider {

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Chooses a split heuristic from the shape of the formula.";
  }

  @Override
  public SplitHeuristic create(Survey survey, Context context) {
    return new NewClausesSplit().create(survey, context);
  }
}
