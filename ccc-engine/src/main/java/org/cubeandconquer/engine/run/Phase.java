package org.cubeandconquer.engine.run;

/** What a thread's time is booked to. */
public enum Phase {
  SIMPLIFY,
  CUBE,
  CONQUER,
  CDCL,
  COVER
}
