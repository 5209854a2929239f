/** The best model: linear objectives and soft constraints. */
module org.cubeandconquer.optimize {
  requires static org.jspecify;
  requires org.cubeandconquer.api;
}
