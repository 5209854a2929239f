package org.cubeandconquer.api;

/** The answer of one call to a solver. */
public sealed interface Result {
  /**
   * The formula has a model under the assumptions.
   *
   * @param model satisfies every clause and every assumption
   */
  record Satisfiable(Model model) implements Result {}

  /**
   * The formula has no model under the assumptions.
   *
   * @param failed the assumptions that are enough for that; empty if none is needed
   */
  record Unsatisfiable(Cube failed) implements Result {}

  /**
   * The solver stopped without an answer.
   *
   * @param reason why it stopped
   */
  record Unknown(Reason reason) implements Result {}

  /** Why a solver stopped without an answer. Later releases may add reasons. */
  enum Reason {
    /** The time limit passed. */
    TIME_LIMIT,
    /** The conflict limit was reached. */
    CONFLICT_LIMIT,
    /** The work limit was reached. */
    WORK_LIMIT,
    /** The memory limit was reached, though the solver had shed all that it could. */
    MEMORY_LIMIT,
    /** The caller cancelled the call, or interrupted its thread. */
    CANCELLED,
    /** Every given cube was refuted, but a model lies outside them. */
    CUBES_DO_NOT_COVER,
    /** Every given cube was refuted, but the check that they cover the space ran out of budget. */
    COVER_UNDECIDED,
    /** Every cube of a shard was refuted, which alone says nothing of the formula. */
    SHARD_REFUTED,
    /** Some shards of a merge are missing or unfinished. */
    SHARDS_OWED,
    /** The call was asked only to cube, simplify or predict, and did so. */
    NOT_ATTEMPTED
  }
}
