package org.cubeandconquer.lookahead;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.lookahead.path.IntArrayStack;
import org.cubeandconquer.lookahead.path.PathAssignment;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.probe.Counter;
import org.cubeandconquer.lookahead.probe.Counts;
import org.cubeandconquer.lookahead.probe.DoubleLook;
import org.cubeandconquer.lookahead.probe.ProbeBatch;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.residual.Work;
import org.cubeandconquer.lookahead.score.Preselection;
import org.cubeandconquer.lookahead.score.ProbeMeasures;
import org.cubeandconquer.lookahead.score.Weights;
import org.jspecify.annotations.Nullable;

/** Probes the candidates of a residual, batch after batch, and picks the variable to split on. */
final class NodeProber {
  private static final int MOST_BATCHES = 4;
  private static final int MOST_PASSES = 3;

  private final SplitHeuristic heuristic;
  private final Preselection candidates;
  private final VariableNumbering variables;
  private final PathAssignment trail;
  private final NodeView view;
  private final Counts counts;
  private final ProbeBatch batch;
  private final ProbeMeasures measures;
  private final DoubleLook doubleLook;
  private final int percentage;
  private final boolean looksTwice;
  private boolean lookingTwice;
  private int next;
  private int passes;

  /**
   * The original variable that the heuristic named, or 0. The other candidates are probed all the
   * same, so that a race of heuristics compares their splits and not what probing proves.
   */
  private int named;

  /** The candidates that have been probed since the last assignment. */
  private int upToDate;

  /** The score of the best variable in the current batch. */
  private double batchScore;

  private int bestVar;
  private double bestScore;
  private double bestPositive;
  private double bestNegative;
  private IntArrayStack ifPositive = new IntArrayStack();
  private IntArrayStack ifNegative = new IntArrayStack();

  NodeProber(
      SplitHeuristic heuristic,
      Preselection candidates,
      Weights weights,
      VariableNumbering variables,
      PathAssignment trail,
      ScopedLemmas lemmas,
      Counts counts,
      Work work,
      Context context) {
    this.heuristic = heuristic;
    this.candidates = candidates;
    this.variables = variables;
    this.trail = trail;
    this.counts = counts;
    view = new NodeView(trail, variables, candidates);
    batch = new ProbeBatch(lemmas, counts, work);
    measures = new ProbeMeasures(batch, weights, variables, trail, work);
    doubleLook = new DoubleLook(batch, lemmas, counts, work);
    percentage = context.get(StandardLookahead.CANDIDATES);
    looksTwice = context.get(StandardLookahead.DOUBLE_LOOKAHEAD);
  }

  ProbeBatch batch() {
    return batch;
  }

  /** Lets the heuristic name the node's variable, and returns whether it named one that will do. */
  boolean askForVariable() {
    assert !hasAssigned() : "the residual's variables must be those that the trail leaves free";
    int variable = heuristic.choose(view);
    named = variable != 0 && view.canSplit(variable) ? variables.lit(variable) >> 1 : 0;
    counts.add(Counter.IGNORED_CHOICES, variable != 0 && named == 0 ? 1 : 0);
    return named != 0;
  }

  /** Begins on the weighed residual that the batch is attached to. */
  void begin() {
    bestVar = 0;
    preselect();
  }

  /** Does a bounded slice of the probing, and returns whether it is complete. */
  boolean step() {
    if (lookingTwice) {
      lookingTwice = !doubleLook.step();
      return false;
    }
    return candidates.size() == 0 || (batch.step() && (batch.refuted() || finishBatch()));
  }

  /** Returns the outcome, or null if the best candidate has been assigned. */
  @Nullable NodeResult outcome() {
    if (batch.refuted()) {
      return NodeResult.of(new Finding.Refuted());
    }
    if (candidates.size() == 0) {
      return NodeResult.of(new Finding.Unsplittable());
    }
    if (bestVar == 0 || !batch.isFree(bestVar)) {
      assert hasAssigned() : "the node would be probed for ever";
      return null;
    }
    int variable = variables.dimacs(batch.residual().origin(2 * bestVar));
    assert view.canSplit(variable) && (named == 0 || variable == variables.dimacs(2 * named));
    counts.add(Counter.NAMED_SPLITS, named != 0 ? 1 : 0);
    Finding split =
        new Finding.Split(
            variable, bestPositive, bestNegative, trail.implied(), trail.freeAtRoot());
    return new NodeResult(split, ifPositive, ifNegative);
  }

  /** Returns whether the trail has changed since the residual was made. */
  private boolean hasAssigned() {
    return trail.size() != variables.count() - batch.residual().variables();
  }

  private void preselect() {
    Residual residual = batch.residual();
    long wanted = (long) residual.variables() * percentage / 100;
    long batches = Math.min(MOST_BATCHES, 1 + wanted / ProbeBatch.CAPACITY);
    candidates.select(residual, (int) batches * ProbeBatch.CAPACITY, named);
    next = 0;
    passes = 0;
    upToDate = 0;
    fillBatch();
  }

  private void fillBatch() {
    for (int i = 0; i < candidates.size() && batch.size() < ProbeBatch.CAPACITY; i++) {
      batch.add(candidates.get(next));
      upToDate++;
      if (++next == candidates.size()) {
        next = 0;
        passes++;
      }
    }
    doubleLook.newBatch();
    lookingTwice = false;
  }

  /** Returns whether this was the last batch. */
  private boolean finishBatch() {
    measures.measure(heuristic);
    int bestLane = bestLane();
    if (looksTwice && bestLane >= 0 && doubleLook.begin(bestLane, measures.reductions())) {
      lookingTwice = true;
      return false;
    }
    int known = trail.size();
    batch.commit(trail);
    if (trail.size() > known && candidates.size() > ProbeBatch.CAPACITY) {
      upToDate = batch.size();
    }
    keepBest(bestLane);
    if (upToDate >= candidates.size() || passes >= MOST_PASSES) {
      return true;
    }
    batch.clear();
    fillBatch();
    return false;
  }

  /** Returns the first lane of the batch's best free variable, or of the named one, or -1. */
  private int bestLane() {
    double[] reductions = measures.reductions();
    int best = -1;
    for (int lane = 0; lane < 2 * batch.size(); lane += 2) {
      int lit = batch.literal(lane);
      int origin = batch.residual().origin(lit);
      if (batch.isFree(lit >> 1) && (named == 0 || named == origin >> 1)) {
        double score =
            candidates.interest(origin >> 1)
                * heuristic.score(variables.dimacs(origin), reductions[lane], reductions[lane + 1]);
        if (best < 0 || score > batchScore) {
          batchScore = score;
          best = lane;
        }
      }
    }
    return best;
  }

  private void keepBest(int lane) {
    if (bestVar != 0 && !batch.isFree(bestVar)) {
      bestVar = 0;
    }
    if (lane >= 0 && (bestVar == 0 || batchScore > bestScore)) {
      bestVar = batch.literal(lane) >> 1;
      bestScore = batchScore;
      bestPositive = measures.reductions()[lane];
      bestNegative = measures.reductions()[lane + 1];
      ifPositive = new IntArrayStack();
      ifNegative = new IntArrayStack();
      batch.collect(lane, ifPositive);
      batch.collect(lane + 1, ifNegative);
    }
  }
}
