/** Formulas with names, linear constraints and their encodings. */
@SuppressWarnings("module") // The optimiser is built after this module.
module org.cubeandconquer.logic {
  requires transitive org.cubeandconquer.api;
  requires static org.jspecify;
  requires com.google.common;

  exports org.cubeandconquer.logic;
  exports org.cubeandconquer.logic.encode to
      org.cubeandconquer.optimize;
  exports org.cubeandconquer.logic.graph to
      org.cubeandconquer.optimize;
  exports org.cubeandconquer.logic.linear to
      org.cubeandconquer.optimize;
}
