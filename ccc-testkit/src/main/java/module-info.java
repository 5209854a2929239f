/** Formulas, oracles and contract tests for the authors of providers. */
module org.cubeandconquer.testkit {
  requires transitive org.cubeandconquer.api;
  requires transitive org.junit.jupiter.api;
  requires static org.jspecify;

  exports org.cubeandconquer.testkit;
  exports org.cubeandconquer.testkit.contract;

  opens org.cubeandconquer.testkit.contract to
      org.junit.platform.commons;

  uses org.cubeandconquer.api.spi.BranchingProvider;
  uses org.cubeandconquer.api.spi.CdclProvider;
  uses org.cubeandconquer.api.spi.Compression;
  uses org.cubeandconquer.api.spi.ConquerStrategy;
  uses org.cubeandconquer.api.spi.CounterProvider;
  uses org.cubeandconquer.api.spi.CutoffProvider;
  uses org.cubeandconquer.api.spi.DirectionProvider;
  uses org.cubeandconquer.api.spi.FormulaFormat;
  uses org.cubeandconquer.api.spi.LookaheadProvider;
  uses org.cubeandconquer.api.spi.PhaseProvider;
  uses org.cubeandconquer.api.spi.PredictorProvider;
  uses org.cubeandconquer.api.spi.ProofChecker;
  uses org.cubeandconquer.api.spi.ProofFormat;
  uses org.cubeandconquer.api.spi.QueueTransport;
  uses org.cubeandconquer.api.spi.ReductionProvider;
  uses org.cubeandconquer.api.spi.RestartProvider;
  uses org.cubeandconquer.api.spi.SearcherProvider;
  uses org.cubeandconquer.api.spi.Simplifier;
  uses org.cubeandconquer.api.spi.SplitProvider;
  uses org.cubeandconquer.api.spi.TheoryProvider;
}
