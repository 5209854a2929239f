package org.cubeandconquer.predictor.policy;

/** What a search starts from, and what it may do with that. */
public enum Scope {
  /** The empty cube, by any approach. */
  FORMULA,
  /** Given cubes. There is no race, whose CDCL side strays outside the cubes. */
  GIVEN_CUBES,
  /**
   * A few of a formula's cubes: a cluster's batch, or a sample. Somebody has chosen cubes over
   * plain CDCL already, so only the choice of conqueror is left.
   */
  BATCH,
  /** The empty cube, which is split and not conquered. */
  CUBING,
  /** The empty cube, whose models are all wanted. */
  MODELS,
  /** A closed cube, which one of the tuner's candidates closes again. */
  REPLAY;

  /** Returns whether the search is there to close cubes, by whatever means are cheapest. */
  public boolean isTuned() {
    return this == FORMULA || this == GIVEN_CUBES || this == BATCH;
  }
}
