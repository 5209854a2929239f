package org.cubeandconquer.api.spi;

/** What a solver, a simplifier or a conquer strategy can do beyond its plain job. */
public enum Ability {
  /** It logs every step to {@link Context#proof}. */
  PROOFS,
  /** It exports and imports clauses through {@link Context#exchange}. */
  CLAUSE_SHARING
}
