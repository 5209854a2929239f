package org.cubeandconquer.cdcl.question;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Propagation;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.search.Assumptions;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.Trail;

/** Assumes the current cube and propagates, and neither decides nor learns. */
public final class CubePropagator {
  private final Trail trail;
  private final Propagator propagator;
  private final Proof proof;
  private final Assumptions assumptions;
  private final Decider decider;
  private final TrailReader reader;

  public CubePropagator(
      Trail trail,
      Propagator propagator,
      Proof proof,
      Assumptions assumptions,
      Decider decider,
      TrailReader reader) {
    this.trail = trail;
    this.propagator = propagator;
    this.proof = proof;
    this.assumptions = assumptions;
    this.decider = decider;
    this.reader = reader;
  }

  /** Propagates a cube of {@code size} literals. The clauses must be attached, or be refuted. */
  public Propagation run(int size) {
    // Levels that a search left may hold literals out of order, or a theory's.
    decider.backtrack(0);
    if (!propagator.settle(proof)) {
      return new Propagation(true, Cube.EMPTY);
    }
    while (trail.level < size && assumptions.assumeNext()) {
      if (!propagator.propagate()) {
        decider.backtrack(trail.level - 1);
        break;
      }
    }
    return new Propagation(trail.level < size, Cube.of(reader.literals()));
  }
}
