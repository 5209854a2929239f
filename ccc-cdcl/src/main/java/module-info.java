/** The CDCL solver, its heuristics and the simplifier, reached through their services alone. */
module org.cubeandconquer.cdcl {
  requires static org.jspecify;
  requires org.cubeandconquer.api;

  provides org.cubeandconquer.api.spi.CdclProvider with
      org.cubeandconquer.cdcl.StandardCdcl;
  provides org.cubeandconquer.api.spi.BranchingProvider with
      org.cubeandconquer.cdcl.branching.TunedBranching,
      org.cubeandconquer.cdcl.branching.VsidsBranching,
      org.cubeandconquer.cdcl.branching.VmtfBranching,
      org.cubeandconquer.cdcl.branching.ChbBranching;
  provides org.cubeandconquer.api.spi.PhaseProvider with
      org.cubeandconquer.cdcl.phase.TunedPhase,
      org.cubeandconquer.cdcl.phase.SavedPhase,
      org.cubeandconquer.cdcl.phase.FalsePhase;
  provides org.cubeandconquer.api.spi.RestartProvider with
      org.cubeandconquer.cdcl.restart.TunedRestart,
      org.cubeandconquer.cdcl.restart.LubyRestart,
      org.cubeandconquer.cdcl.restart.GlueRestart,
      org.cubeandconquer.cdcl.restart.NeverRestart;
  provides org.cubeandconquer.api.spi.ReductionProvider with
      org.cubeandconquer.cdcl.reduction.TunedReduction,
      org.cubeandconquer.cdcl.reduction.GlueReduction,
      org.cubeandconquer.cdcl.reduction.ActivityReduction;
  provides org.cubeandconquer.api.spi.SearcherProvider with
      org.cubeandconquer.cdcl.searcher.WalkSearcher,
      org.cubeandconquer.cdcl.searcher.NoSearcher;
  provides org.cubeandconquer.api.spi.Simplifier with
      org.cubeandconquer.cdcl.StandardSimplifier,
      org.cubeandconquer.cdcl.NoSimplifier;
}
