package org.cubeandconquer.lookahead;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.lookahead.lanes.Follower;
import org.cubeandconquer.lookahead.lanes.Propagator;
import org.cubeandconquer.lookahead.lanes.Sweeper;
import org.cubeandconquer.lookahead.path.Trail;
import org.cubeandconquer.lookahead.probe.Batch;
import org.cubeandconquer.lookahead.probe.Counter;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Residuals;
import org.cubeandconquer.lookahead.residual.Work;
import org.jspecify.annotations.Nullable;

/** Takes the node at the end of the trail through its stages: reduce, propagate, probe. */
final class Examination {
  private enum Stage {
    REDUCE,
    INDEX,
    PROPAGATE,
    PROBE
  }

  private final int declaredVariables;
  private final Residuals residuals;
  private final Trail trail;
  private final Prober prober;
  private final Counts counts;
  private final Sweeper sweeper;
  private final Follower follower;
  private final int sweepLimit;
  private Propagator propagator;
  private Stage stage = Stage.REDUCE;

  Examination(
      Formula formula,
      Residuals residuals,
      Trail trail,
      Prober prober,
      Counts counts,
      Work work,
      Context context) {
    declaredVariables = formula.variables();
    this.residuals = residuals;
    this.trail = trail;
    this.prober = prober;
    this.counts = counts;
    sweeper = new Sweeper(work);
    follower = new Follower(work);
    propagator = sweeper;
    sweepLimit = context.get(StandardLookahead.SWEEP_LIMIT);
  }

  void begin() {
    counts.add(Counter.NODES, 1);
    reduce();
  }

  /** Returns whether the trail holds all that unit propagation gives. */
  boolean propagated() {
    return stage == Stage.PROBE;
  }

  /** Does a bounded share of the work, and returns the outcome once there is one. */
  @Nullable Outcome step() {
    return switch (stage) {
      case REDUCE -> stepReduction();
      case INDEX -> stepIndex();
      case PROPAGATE -> stepPropagation();
      case PROBE -> stepProbing();
    };
  }

  private void reduce() {
    residuals.beginReduction(trail.depth(), trail.values());
    stage = Stage.REDUCE;
  }

  private @Nullable Outcome stepReduction() {
    if (!residuals.stepReduction()) {
      return null;
    }
    Residual residual = residuals.current();
    if (residual.cells() == 0) {
      return Outcome.of(new Finding.Satisfied(trail.model(declaredVariables)));
    }
    boolean small = residual.blocks() == 1 && residual.variables() <= sweepLimit;
    counts.add(small ? Counter.SWEPT_RESIDUALS : Counter.INDEXED_RESIDUALS, 1);
    propagator = small ? sweeper : follower;
    propagator.attach(residual);
    stage = Stage.INDEX;
    return null;
  }

  private @Nullable Outcome stepIndex() {
    if (propagator.index()) {
      prober.batch().attach(residuals.current(), propagator);
      stage = residuals.needsPropagation() ? Stage.PROPAGATE : Stage.PROBE;
      prober.begin();
    }
    return null;
  }

  private @Nullable Outcome stepPropagation() {
    Batch batch = prober.batch();
    if (batch.step()) {
      if (batch.refuted()) {
        return Outcome.of(new Finding.Refuted());
      }
      batch.commit(trail);
      reduce();
    }
    return null;
  }

  private @Nullable Outcome stepProbing() {
    if (!prober.step()) {
      return null;
    }
    Outcome outcome = prober.outcome();
    if (outcome == null) {
      reduce();
    }
    return outcome;
  }
}
