/** Value types, the incremental solver's interface and every service provider interface. */
@SuppressWarnings("module") // Its friends are built after this module.
module org.cubeandconquer.api {
  requires static org.jspecify;

  exports org.cubeandconquer.api;
  exports org.cubeandconquer.api.spi;
  exports org.cubeandconquer.api.internal to
      org.cubeandconquer.engine,
      org.cubeandconquer.proof,
      org.cubeandconquer.testkit;

  uses org.cubeandconquer.api.spi.CdclProvider;
}
