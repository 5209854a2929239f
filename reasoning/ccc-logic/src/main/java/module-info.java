/** Formulas with names, linear constraints and their encodings. */
module org.cubeandconquer.logic {
  requires static org.jspecify;
  requires org.cubeandconquer.api;
}
