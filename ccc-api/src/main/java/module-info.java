/** Value types, the incremental solver's interface and every service provider interface. */
module org.cubeandconquer.api {
  requires static org.jspecify;

  exports org.cubeandconquer.api;
  exports org.cubeandconquer.api.spi;

  uses org.cubeandconquer.api.spi.CdclProvider;
}
