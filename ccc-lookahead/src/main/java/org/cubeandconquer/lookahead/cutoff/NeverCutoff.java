package org.cubeandconquer.lookahead.cutoff;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;

/** Splits until every cube is refuted. */
public final class NeverCutoff implements CutoffProvider {

  @Override
  public String name() {
    return "never";
  }

  @Override
  public String description() {
    return "Cuts nothing off.";
  }

  @Override
  public CutoffHeuristic create(Context context) {
    return node -> false;
  }
}
