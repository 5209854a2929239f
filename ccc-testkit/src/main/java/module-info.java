/** Formulas, oracles and contract tests for the authors of providers. */
module org.cubeandconquer.testkit {
  requires transitive org.cubeandconquer.api;
  requires transitive org.junit.jupiter.api;
  requires static org.jspecify;

  exports org.cubeandconquer.testkit;
}
