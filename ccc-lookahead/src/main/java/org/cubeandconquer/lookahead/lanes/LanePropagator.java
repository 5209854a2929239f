package org.cubeandconquer.lookahead.lanes;

import org.cubeandconquer.lookahead.residual.Residual;

/** Propagates lanes over one residual, in steps of bounded length. */
public sealed interface LanePropagator permits SweepPropagator, IndexPropagator {
  /** Turns to another residual. */
  void attach(Residual residual);

  /** Does a slice of the indexing, and returns whether propagation can start. */
  boolean index();

  /** Empties lanes for this residual. */
  void reset(Lanes lanes);

  /** Propagates for a while, and returns whether every lane has failed or reached its fixpoint. */
  boolean propagate(Lanes lanes);
}
