package org.cubeandconquer.engine;

import java.util.List;
import org.cubeandconquer.api.Result;

/** What the journals of some shards come to. */
public final class Merger {
  private final Outcome outcome;
  private final int shards;
  private final List<Integer> owed;
  private final boolean partial;

  Merger(Outcome outcome, int shards, List<Integer> owed, boolean partial) {
    this.partial = partial;
    this.outcome = outcome;
    this.shards = shards;
    this.owed = List.copyOf(owed);
  }

  /**
   * Returns the formula's answer, or {@link Result.Reason#SHARDS_OWED}, or why the cubes do not
   * settle it.
   */
  public Outcome outcome() {
    return outcome;
  }

  /** Returns the number of shards that the cubes were dealt into. */
  public int shards() {
    return shards;
  }

  /**
   * Returns the shards, from 1 and in order, that are missing or unfinished; none if there is an
   * answer.
   */
  public List<Integer> owed() {
    return owed;
  }

  /**
   * Returns whether the shards were conquered as partial, so that unsatisfiable means only that the
   * listed cubes are refuted.
   */
  public boolean isPartial() {
    return partial;
  }
}
