package org.cubeandconquer.predictor;

import org.cubeandconquer.api.Approach;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Predictor;
import org.cubeandconquer.api.spi.PredictorProvider;

/** Says that every formula is one for cube-and-conquer. */
public final class AlwaysPredictor implements PredictorProvider {
  @Override
  public String name() {
    return "always";
  }

  @Override
  public String description() {
    return "Always chooses concurrent cube-and-conquer.";
  }

  @Override
  public Predictor create(Context context) {
    return (progress, worker) -> Approach.CCC;
  }
}
