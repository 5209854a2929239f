package org.cubeandconquer.engine;

import java.util.Locale;

/** What runs when a formula is solved. */
public enum Mode {
  /** The predictor watches the search and picks. */
  AUTO,
  /** CDCL alone; with several threads, a portfolio that shares clauses. */
  CDCL,
  /** Lookahead alone, to the leaves; with several threads, subtrees are shared out. */
  LOOKAHEAD,
  /** Lookahead with a cutoff, then conquer. */
  CC,
  /** Lookahead and CDCL race on the newest cube; no cutoff and no conquer phase. */
  CCC_INF,
  /** The race with a cutoff; cubes that are cut off go to the conquer phase. */
  CCC;

  /** Returns the name that users type, such as {@code ccc-inf}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
