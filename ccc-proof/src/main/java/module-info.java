/** Proof writers and the proof checker. */
module org.cubeandconquer.proof {
  requires org.cubeandconquer.api;
  requires static org.jspecify;

  provides org.cubeandconquer.api.spi.ProofChecker with
      org.cubeandconquer.proof.check.DratChecker;
  provides org.cubeandconquer.api.spi.ProofFormat with
      org.cubeandconquer.proof.write.BinaryFormat,
      org.cubeandconquer.proof.write.TextFormat,
      org.cubeandconquer.proof.write.SrFormat,
      org.cubeandconquer.proof.check.LratFormat;
}
