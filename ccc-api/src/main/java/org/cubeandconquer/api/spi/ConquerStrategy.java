package org.cubeandconquer.api.spi;

/**
 * Solves the cubes that were cut off. The engine keeps track of the cubes, so a strategy cannot
 * lose one.
 *
 * <p>It has {@link Ability#PROOFS} if it never calls {@link ConquerTask#refuted}. With {@link
 * Ability#CLAUSE_SHARING}, the solvers of its workers share short clauses and failed assumptions.
 */
public interface ConquerStrategy extends Provider {
  /** Conquers the cubes of a job, by one call to {@link ConquerJob#run}. */
  void conquer(ConquerJob job, Context context);

  /**
   * Returns whether it reports each refutation of its own by {@link ConquerTask#refutedBy} or
   * {@link ConquerTask#refutedAndVerified}. It can then take part in a run that is verified, though
   * not in one that writes a proof.
   */
  default boolean givesProofs(Context context) {
    return false;
  }
}
