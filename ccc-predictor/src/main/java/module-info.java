/** Predictors, and the cutoff that measures. */
module org.cubeandconquer.predictor {
  requires static org.jspecify;
  requires org.cubeandconquer.api;

  provides org.cubeandconquer.api.spi.PredictorProvider with
      org.cubeandconquer.predictor.AdaptivePredictor,
      org.cubeandconquer.predictor.PaperPredictor,
      org.cubeandconquer.predictor.AlwaysPredictor,
      org.cubeandconquer.predictor.NeverPredictor;
  provides org.cubeandconquer.api.spi.CutoffProvider with
      org.cubeandconquer.predictor.MeasuredCutoff;
}
