package org.cubeandconquer.cdcl.search;

import java.util.SplittableRandom;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.decide.Lucky;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.State;

/** What the first search of a solver does before its first decision. */
final class Opening {
  private final Propagator propagator;
  private final Proof proof;
  private final Meter meter;
  private final Decider decider;
  private final Lucky lucky;
  private final SplittableRandom random;
  private final boolean shuffles;
  private final boolean triesLuck;
  private boolean played;

  Opening(State state, Decider decider, SplittableRandom random) {
    propagator = state.propagator;
    proof = state.proof;
    meter = state.meter;
    this.decider = decider;
    lucky = new Lucky(state);
    this.random = random;
    shuffles = state.context.seed() != 0 || state.context.worker() > 0;
    triesLuck = state.context.get(Options.LUCKY) && state.context.worker() == 0;
  }

  void playOnce(boolean underCube) {
    if (played || meter.exhausted()) {
      return;
    }
    played = true;
    if (shuffles) {
      decider.shuffle(random);
    }
    if (triesLuck && !underCube && propagator.settle(proof)) {
      lucky.attempt();
    }
  }
}
