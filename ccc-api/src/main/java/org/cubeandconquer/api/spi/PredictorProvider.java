package org.cubeandconquer.api.spi;

/** Makes predictors: one for each run. */
public interface PredictorProvider extends Provider {
  /** Returns a predictor. */
  Predictor create(Context context);
}
