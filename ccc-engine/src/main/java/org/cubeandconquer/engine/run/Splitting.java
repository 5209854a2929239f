package org.cubeandconquer.engine.run;

/** The three ways in which cubes are made. Each has its own default heuristics. */
public enum Splitting {
  /** By lookahead, while CDCL races it. */
  RACE,
  /** By lookahead alone, with no word from CDCL. */
  OFFLINE,
  /** By each worker, just before it conquers them. */
  ON_DEMAND
}
