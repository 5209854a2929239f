/** The CDCL solver and the simplifier. Both are reached through their services alone. */
module org.cubeandconquer.cdcl {
  requires static org.jspecify;
  requires org.cubeandconquer.api;

  provides org.cubeandconquer.api.spi.CdclProvider with
      org.cubeandconquer.cdcl.StandardCdcl;
  provides org.cubeandconquer.api.spi.Simplifier with
      org.cubeandconquer.cdcl.StandardSimplifier,
      org.cubeandconquer.cdcl.NoSimplifier;
}
