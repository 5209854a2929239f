package org.cubeandconquer.lookahead.cutoff;

import java.util.List;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;

/** Cuts off at a fixed number of decisions. */
public final class DepthCutoff implements CutoffProvider {
  static final Option<Integer> DEPTH =
      Option.integer("depth", 12, 0, 1_000_000, "The number of decisions in a cube.");

  @Override
  public String name() {
    return "depth";
  }

  @Override
  public String description() {
    return "Cuts off at a fixed number of decisions.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DEPTH);
  }

  @Override
  public CutoffHeuristic create(Context context) {
    int depth = context.get(DEPTH);
    return node -> node.decisions() >= depth;
  }
}
