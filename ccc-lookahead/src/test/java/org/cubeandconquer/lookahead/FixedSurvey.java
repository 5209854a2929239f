package org.cubeandconquer.lookahead;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.SplitProvider;

/** A survey in which the conflict share of a variable is its last digit, in tenths. */
public record FixedSurvey(Formula formula) implements SplitProvider.Survey {
  @Override
  public double conflictShare(int variable) {
    return variable % 10 / 10.0;
  }
}
