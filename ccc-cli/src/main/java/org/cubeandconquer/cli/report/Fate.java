package org.cubeandconquer.cli.report;

import org.cubeandconquer.api.CubeEvent;

/** How a cube ended. */
enum Fate {
  LOOKAHEAD(0, "refuted by lookahead"),
  CDCL(1, "refuted by CDCL in the race"),
  CONQUER(2, "conquered"),
  CUT_OFF(3, "cut off"),
  JOURNAL(4, "refuted in an earlier start");

  private final int index;
  private final String words;

  Fate(int index, String words) {
    this.index = index;
    this.words = words;
  }

  /** Returns its place in an array of all fates, which is also its series in a plot. */
  int index() {
    return index;
  }

  static Fate of(CubeEvent event) {
    return event.refuter().map(Fate::of).orElse(CUT_OFF);
  }

  private static Fate of(CubeEvent.Refuter refuter) {
    return switch (refuter) {
      case LOOKAHEAD -> LOOKAHEAD;
      case CDCL -> CDCL;
      case CONQUER -> CONQUER;
      case JOURNAL -> JOURNAL;
    };
  }

  @Override
  public String toString() {
    return words;
  }
}
