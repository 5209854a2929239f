package org.cubeandconquer.engine;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.CutoffProvider;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.Side;
import org.cubeandconquer.engine.run.Part;
import org.jspecify.annotations.Nullable;

/** Cuts cubes off at a depth, or sooner if another cutoff says so. */
record DepthBound(int depth, @Nullable Part<CutoffProvider> sooner) implements CutoffProvider {
  @Override
  public String name() {
    return "depth-bound";
  }

  @Override
  public CutoffHeuristic create(Context context) {
    CutoffHeuristic other =
        sooner == null ? node -> false : sooner.provider().create(sooner.context());
    return new CutoffHeuristic() {
      @Override
      public boolean cutOff(Node node) {
        return node.decisions() >= depth || other.cutOff(node);
      }

      @Override
      public void decided(int decisions) {
        other.decided(decisions);
      }

      @Override
      public void refuted(Node node, Side side) {
        other.refuted(node, side);
      }
    };
  }
}
