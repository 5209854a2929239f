/** The mechanism: providers, the cube tree, threads and the journal; and the embedding API. */
@SuppressWarnings("module") // The command is built after this module.
module org.cubeandconquer.engine {
  requires transitive org.cubeandconquer.api;
  requires static org.jspecify;
  requires com.google.common;
  requires org.cubeandconquer.predictor;

  exports org.cubeandconquer.engine;
  exports org.cubeandconquer.engine.job to
      org.cubeandconquer.cli;

  uses org.cubeandconquer.api.spi.BranchingProvider;
  uses org.cubeandconquer.api.spi.CdclProvider;
  uses org.cubeandconquer.api.spi.Compression;
  uses org.cubeandconquer.api.spi.ConquerStrategy;
  uses org.cubeandconquer.api.spi.CounterProvider;
  uses org.cubeandconquer.api.spi.CutoffProvider;
  uses org.cubeandconquer.api.spi.DirectionProvider;
  uses org.cubeandconquer.api.spi.FormulaFormat;
  uses org.cubeandconquer.api.spi.JournalProvider;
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

  provides org.cubeandconquer.api.spi.JournalProvider with
      org.cubeandconquer.engine.journal.folder.FolderJournalProvider;
}
