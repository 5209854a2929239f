package org.cubeandconquer.cdcl.search;

import java.util.SplittableRandom;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.decide.Rephaser;
import org.cubeandconquer.cdcl.inprocess.Inprocessor;
import org.cubeandconquer.cdcl.learn.Learner;
import org.cubeandconquer.cdcl.learn.Reducer;
import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.jspecify.annotations.Nullable;

/** The CDCL loop. */
public final class Search {
  /** How a search, or one descent of it, ended. */
  public enum Outcome {
    /** The trail is a model. */
    SATISFIED,
    /** An assumption is false. */
    CUBE_FAILED,
    /** The clauses have no model. */
    REFUTED,
    /** A limit was reached. */
    STOPPED
  }

  private final Trail trail;
  private final Propagator propagator;
  private final Attacher attacher;
  private final Proof proof;
  private final Meter meter;
  private final Assumptions assumptions;
  private final Decider decider;
  private final Learner learner;
  private final Modes modes;
  private final Restarts restarts;
  private final Reducer reducer;
  private final Rephaser rephaser;
  private final Importer importer;
  private final Inprocessor inprocessor;
  private final Opening opening;

  public Search(State state, Assumptions assumptions, Decider decider) {
    trail = state.trail;
    propagator = state.propagator;
    attacher = state.attacher;
    proof = state.proof;
    meter = state.meter;
    this.assumptions = assumptions;
    this.decider = decider;
    SplittableRandom random =
        new SplittableRandom(state.context.seed() * 1_000_003 + state.context.worker());
    learner = new Learner(state, decider);
    modes = new Modes(state, decider);
    restarts = new Restarts(state, decider);
    reducer = new Reducer(state);
    rephaser = new Rephaser(state, decider, random);
    importer = new Importer(state, decider);
    inprocessor = new Inprocessor(state);
    opening = new Opening(state, decider, random);
  }

  /** Searches under the assumptions. The clauses must be attached. */
  public Outcome run() {
    opening.playOnce(assumptions.size() > 0);
    importer.drain();
    Outcome outcome = null;
    while (outcome == null) {
      outcome = step();
    }
    proof.flushUnits();
    return outcome;
  }

  /** Returns the assumptions behind {@link Outcome#CUBE_FAILED}. */
  public Cube failedAssumptions() {
    return assumptions.failed();
  }

  /** Prepares for a move to another part of the search space. */
  public void moveOn() {
    modes.settleDown();
    restarts.reset();
    reducer.hasten();
    inprocessor.economize();
  }

  /** Goes to the next conflict and learns from it. Returns null if the search goes on. */
  private @Nullable Outcome step() {
    if (proof.refuted()) {
      return Outcome.REFUTED;
    }
    if (meter.exhausted() || !maintain()) {
      return proof.refuted() ? Outcome.REFUTED : Outcome.STOPPED;
    }
    long before = meter.work;
    Outcome outcome = descend();
    if (outcome == null) {
      meter.conflicts++;
      if (trail.level == 0) {
        proof.refute();
      } else {
        restarts.noteGlue(learner.learn(assumptions.size()));
      }
    }
    modes.noteWork(meter.work - before);
    return outcome;
  }

  /** Propagates and decides. Returns null at a conflict. */
  private @Nullable Outcome descend() {
    while (propagator.propagate()) {
      if (trail.level == 0) {
        proof.flushUnits();
      }
      if (meter.interrupted()) {
        return Outcome.STOPPED;
      } else if (trail.level < assumptions.size()) {
        if (!assumptions.assumeNext()) {
          return Outcome.CUBE_FAILED;
        }
      } else if (!decider.decide()) {
        return Outcome.SATISFIED;
      }
    }
    return null;
  }

  /** Does what is due between two conflicts, and returns whether the search can go on. */
  private boolean maintain() {
    int floor = assumptions.size();
    if (modes.isDue()) {
      modes.change(floor);
      restarts.reset();
    } else if (restarts.isDue()) {
      restarts.restart(floor);
      importer.drain();
    }
    if (rephaser.isDue()) {
      rephaser.rephase(floor);
    }
    if (reducer.isDue()) {
      reducer.reduce();
      if (!attacher.attach()) {
        return false;
      }
    }
    if (inprocessor.isDue()) {
      decider.backtrack(0);
      return inprocessor.run();
    }
    return !proof.refuted();
  }
}
