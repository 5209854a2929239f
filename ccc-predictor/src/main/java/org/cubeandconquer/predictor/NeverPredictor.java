package org.cubeandconquer.predictor;

import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;

/** Says that no formula is one for cube-and-conquer. */
public final class NeverPredictor implements PredictorProvider {
  @Override
  public String name() {
    return "never";
  }

  @Override
  public String description() {
    return "Always chooses CDCL.";
  }

  @Override
  public Predictor create(Context context) {
    return (progress, worker) -> Approach.CDCL;
  }
}
