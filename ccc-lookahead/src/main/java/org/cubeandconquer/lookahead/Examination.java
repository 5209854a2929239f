package org.cubeandconquer.lookahead;

import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.lookahead.exhaust.SubtreeSearch;
import org.cubeandconquer.lookahead.lanes.IndexPropagator;
import org.cubeandconquer.lookahead.lanes.LanePropagator;
import org.cubeandconquer.lookahead.lanes.SweepPropagator;
import org.cubeandconquer.lookahead.path.IntArrayStack;
import org.cubeandconquer.lookahead.path.PathAssignment;
import org.cubeandconquer.lookahead.probe.Counter;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.probe.ProbeBatch;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Residuals;
import org.cubeandconquer.lookahead.residual.Work;
import org.cubeandconquer.lookahead.score.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Takes the node at the end of the trail through its stages: reduce, propagate, weigh, exhaust or
 * probe.
 */
final class Examination {
  /** The rounds of weighing at the root. A deeper node inherits weights, and needs one. */
  private static final int ROOT_ROUNDS = 4;

  private enum Stage {
    REDUCE,
    INDEX,
    PROPAGATE,
    WEIGH,
    EXHAUST,
    PROBE
  }

  private final int declaredVariables;
  private final Residuals residuals;
  private final PathAssignment trail;
  private final Weights weights;
  private final SubtreeSearch subtreeSearch;
  private final NodeProber prober;
  private final Counts counts;
  private final SweepPropagator sweeping;
  private final IndexPropagator indexed;
  private final int sweepLimit;
  private LanePropagator propagator;
  private Stage stage = Stage.REDUCE;

  Examination(
      Formula formula,
      Residuals residuals,
      PathAssignment trail,
      Weights weights,
      SubtreeSearch subtreeSearch,
      NodeProber prober,
      Counts counts,
      Work work,
      Context context) {
    declaredVariables = formula.variables();
    this.residuals = residuals;
    this.trail = trail;
    this.weights = weights;
    this.subtreeSearch = subtreeSearch;
    this.prober = prober;
    this.counts = counts;
    sweeping = new SweepPropagator(work);
    indexed = new IndexPropagator(work);
    propagator = sweeping;
    sweepLimit = context.get(StandardLookahead.SWEEP_LIMIT);
  }

  void begin() {
    counts.add(Counter.NODES, 1);
    reduce();
  }

  /** Returns whether the trail holds all that unit propagation gives. */
  boolean propagated() {
    return stage == Stage.WEIGH || stage == Stage.EXHAUST || stage == Stage.PROBE;
  }

  /** Does a bounded slice of the work, and returns the outcome once there is one. */
  @Nullable NodeResult step() {
    return switch (stage) {
      case REDUCE -> stepReduction();
      case INDEX -> stepIndex();
      case PROPAGATE -> stepPropagation();
      case WEIGH -> stepWeights();
      case EXHAUST -> stepExhaustion();
      case PROBE -> stepProbing();
    };
  }

  private void reduce() {
    residuals.beginReduction(trail.depth(), trail.values());
    stage = Stage.REDUCE;
  }

  private @Nullable NodeResult stepReduction() {
    if (!residuals.stepReduction()) {
      return null;
    }
    Residual residual = residuals.current();
    if (residual.cells() == 0) {
      return NodeResult.of(
          new Finding.Satisfied(trail.model(declaredVariables, new IntArrayStack())));
    }
    boolean small = residual.blocks() == 1 && residual.variables() <= sweepLimit;
    counts.add(small ? Counter.SWEPT_RESIDUALS : Counter.INDEXED_RESIDUALS, 1);
    propagator = small ? sweeping : indexed;
    propagator.attach(residual);
    stage = Stage.INDEX;
    return null;
  }

  private @Nullable NodeResult stepIndex() {
    if (propagator.index()) {
      prober.batch().attach(residuals.current(), propagator);
      stage = residuals.needsPropagation() ? Stage.PROPAGATE : Stage.WEIGH;
      weights.begin(residuals.current(), trail.depth() == 0 ? ROOT_ROUNDS : 1);
    }
    return null;
  }

  private @Nullable NodeResult stepPropagation() {
    ProbeBatch batch = prober.batch();
    if (batch.step()) {
      if (batch.refuted()) {
        return NodeResult.of(new Finding.Refuted());
      }
      batch.commit(trail);
      reduce();
    }
    return null;
  }

  private @Nullable NodeResult stepWeights() {
    if (weights.step()) {
      // The search of a whole subtree makes its own choices, so it must not overrule the
      // heuristic's.
      if (!prober.askForVariable() && subtreeSearch.begin(residuals.current())) {
        stage = Stage.EXHAUST;
      } else {
        probe();
      }
    }
    return null;
  }

  private @Nullable NodeResult stepExhaustion() {
    switch (subtreeSearch.step()) {
      case SEARCHING -> {}
      case REFUTED -> {
        return NodeResult.of(new Finding.Refuted());
      }
      case SATISFIED -> {
        return NodeResult.of(
            new Finding.Satisfied(trail.model(declaredVariables, subtreeSearch.model())));
      }
      case GIVEN_UP -> probe();
    }
    return null;
  }

  private void probe() {
    prober.begin();
    stage = Stage.PROBE;
  }

  private @Nullable NodeResult stepProbing() {
    if (!prober.step()) {
      return null;
    }
    NodeResult outcome = prober.outcome();
    if (outcome == null) {
      reduce();
    } else if (outcome.finding() instanceof Finding.Refuted) {
      subtreeSearch.probedLeaf(residuals.current());
    }
    return outcome;
  }
}
