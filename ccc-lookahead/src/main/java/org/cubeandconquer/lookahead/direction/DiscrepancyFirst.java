package org.cubeandconquer.lookahead.direction;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.DirectionProvider;

/** The paper's order, which meets a path of many discrepancies early if there is one. */
public final class DiscrepancyFirst implements DirectionProvider {

  @Override
  public String name() {
    return "discrepancy-first";
  }

  @Override
  public String description() {
    return "Starts with the branch that reduces the formula more.";
  }

  @Override
  public DirectionHeuristic create(Context context) {
    return split -> split.discrepancy() > 0;
  }
}
