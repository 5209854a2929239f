package org.cubeandconquer.api.spi;

/** The two solvers of the race. */
public enum Side {
  /** The lookahead solver. */
  LOOKAHEAD,
  /** The CDCL solver. */
  CDCL
}
