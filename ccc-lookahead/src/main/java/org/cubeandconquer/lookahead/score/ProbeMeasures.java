package org.cubeandconquer.lookahead.score;

import java.util.Arrays;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.spi.Probe;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.lookahead.lanes.Lanes;
import org.cubeandconquer.lookahead.path.PathAssignment;
import org.cubeandconquer.lookahead.probe.ProbeBatch;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.residual.Work;

/** Measures every lane of a batch, and shows one lane at a time to the split heuristic. */
public final class ProbeMeasures implements Probe {
  private final ProbeBatch batch;
  private final Weights weights;
  private final VariableNumbering variables;
  private final PathAssignment trail;
  private final Work work;
  private final int[] assigned = new int[Long.SIZE];
  private final float[] newClauses = new float[Long.SIZE];
  private final double[] reductions = new double[Long.SIZE];
  private int lane;

  /** Serves one batch. */
  public ProbeMeasures(
      ProbeBatch batch,
      Weights weights,
      VariableNumbering variables,
      PathAssignment trail,
      Work work) {
    this.batch = batch;
    this.weights = weights;
    this.variables = variables;
    this.trail = trail;
    this.work = work;
  }

  /** Asks the heuristic about each probe of a free variable. */
  public void measure(SplitHeuristic heuristic) {
    tally();
    for (lane = 0; lane < 2 * batch.size(); lane++) {
      double reduction = batch.isFree(batch.literal(lane) >> 1) ? heuristic.reduction(this) : 0;
      reductions[lane] = reduction > 0 ? reduction : 0;
    }
  }

  /** Returns, by lane, the reduction that the heuristic saw. */
  public double[] reductions() {
    return reductions;
  }

  @Override
  public int literal() {
    return variables.dimacs(batch.residual().origin(batch.literal(lane)));
  }

  @Override
  public int assignedVariables() {
    return assigned[lane];
  }

  @Override
  public double weightedNewClauses() {
    return newClauses[lane];
  }

  @Override
  public Cube cube() {
    return trail.cube();
  }

  private void tally() {
    Lanes lanes = batch.lanes();
    long[] masks = lanes.masks();
    int[] touched = lanes.touched();
    float[] shortened = weights.newClauses();
    long live = ~lanes.failed();
    Arrays.fill(assigned, 0);
    Arrays.fill(newClauses, 0);
    int visits = 0;
    for (int i = 0; i < lanes.touchedCount(); i++) {
      int lit = touched[i];
      long mask = Lanes.unlessProved(masks[lit]) & live;
      visits += 4 + Long.bitCount(mask);
      for (; mask != 0; mask &= mask - 1) {
        int index = Long.numberOfTrailingZeros(mask);
        assigned[index]++;
        newClauses[index] += shortened[lit];
      }
    }
    work.add(visits);
  }
}
