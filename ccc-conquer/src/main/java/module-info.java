/** Conquer strategies. */
module org.cubeandconquer.conquer {
  requires static org.jspecify;
  requires org.cubeandconquer.api;

  provides org.cubeandconquer.api.spi.ConquerStrategy with
      org.cubeandconquer.conquer.TrialStrategy,
      org.cubeandconquer.conquer.AdaptiveStrategy,
      org.cubeandconquer.conquer.SerialStrategy,
      org.cubeandconquer.conquer.ParallelStrategy,
      org.cubeandconquer.conquer.PortfolioStrategy,
      org.cubeandconquer.conquer.external.ExternalStrategy;
}
