package org.cubeandconquer.predictor;

import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;

/** Shares the threads between CDCL and the cube tree, by how fast the tree is closing. */
public final class AdaptivePredictor implements PredictorProvider {
  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String description() {
    return "Chooses among CDCL, cube-and-conquer and lookahead from measured progress, all through the run.";
  }

  @Override
  public Predictor create(Context context) {
    return (progress, worker) -> {
      double tree = progress.seconds(Approach.CUBES) + progress.seconds(Approach.LOOKAHEAD);
      double left = tree * (1 - progress.closedShare()) / Math.max(1e-12, progress.closedShare());
      double cdcl = progress.seconds(Approach.CDCL);
      boolean treeIsDue = tree < 0.05 * cdcl || cdcl > 0.1 * left;
      if (!treeIsDue) {
        return Approach.CDCL;
      }
      return progress.lookaheadCost().orElse(2) < 1 ? Approach.LOOKAHEAD : Approach.CUBES;
    };
  }
}
