package org.cubeandconquer.lookahead.probe;

/** What the solver counts. */
public enum Counter {
  NODES,
  PROBES,
  FAILED_LITERALS,
  NECESSARY_ASSIGNMENTS,
  DOUBLE_LOOKS,
  DOUBLE_LOOK_FAILURES,
  LOCAL_BINARIES,
  SWEPT_RESIDUALS,
  INDEXED_RESIDUALS
}
