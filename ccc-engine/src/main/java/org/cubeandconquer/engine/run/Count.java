package org.cubeandconquer.engine.run;

import java.util.Locale;

/** What the engine counts. */
public enum Count {
  REFUTED_BY_LOOKAHEAD,
  REFUTED_BY_CDCL,
  CUT_OFF,
  CONQUERED,
  /** Open cubes that were dropped because a shorter one was refuted. */
  PRUNED,
  SPLIT_AGAIN,
  /** The most on any path: a maximum, where the others are sums. */
  DISCREPANCIES;

  String key() {
    return "cubes." + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
