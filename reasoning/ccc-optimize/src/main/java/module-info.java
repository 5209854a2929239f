/** The best model: linear objectives and soft constraints. */
module org.cubeandconquer.optimize {
  requires transitive org.cubeandconquer.logic;
  requires static org.jspecify;
  requires com.google.common;

  exports org.cubeandconquer.optimize;
}
