package org.cubeandconquer.lookahead.probe;

import org.cubeandconquer.lookahead.lanes.Lanes;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * Probes a batch's variables again under the discrepancy of its best one, which spares that child
 * if it fails. It is tried when the literal reduces the formula by more than a trigger, which rises
 * when a try is in vain and sinks at each batch. Trying other literals as well measured slower.
 *
 * <p>Double lookahead is from Li's satz (1999). The trigger's schedule is march's: Heule and van
 * Maaren, "Effective Incorporation of Double Look-Ahead Procedures" (2007).
 */
public final class DoubleLook {
  /** For each batch. In march it is 0.85 for each pass over all candidates. */
  private static final double DECAY = 0.97;

  private final ProbeBatch outer;
  private final ProbeBatch inner;
  private final ScopedLemmas lemmas;
  private final Counts counts;
  private double trigger;
  private double reduction;
  private long tried;
  private int lane;

  /** Serves one batch. */
  public DoubleLook(ProbeBatch outer, ScopedLemmas lemmas, Counts counts, Work work) {
    this.outer = outer;
    this.lemmas = lemmas;
    this.counts = counts;
    inner = new ProbeBatch(lemmas, counts, work);
  }

  /** Hears that the batch has new probes. */
  public void newBatch() {
    tried = 0;
    trigger *= DECAY;
  }

  /** Begins on the variable whose first lane is given, and returns false if that is not due. */
  public boolean begin(int firstLane, double[] reductions) {
    lane = reductions[firstLane] >= reductions[firstLane + 1] ? firstLane : firstLane + 1;
    reduction = reductions[lane];
    if (reduction <= trigger || Lanes.has(tried, lane)) {
      return false;
    }
    assert !Lanes.has(outer.lanes().failed(), lane) : "a failed lane holds anything";
    tried |= 1L << lane;
    counts.add(Counter.DOUBLE_LOOKS, 1);
    inner.attachUnder(outer, lane);
    for (int i = 0; i < outer.size(); i++) {
      inner.add(outer.literal(2 * i) >> 1);
    }
    return true;
  }

  /** Probes for a while, and returns whether it is done and the outer batch has the results. */
  public boolean step() {
    lemmas.assume(outer.residual().origin(outer.literal(lane)));
    boolean done = inner.step();
    lemmas.dropAssumption();
    if (done && inner.refuted()) {
      counts.add(Counter.DOUBLE_LOOK_FAILURES, 1);
      outer.lanes().fail(1L << lane);
    } else if (done) {
      trigger = reduction;
      keepImplications();
    }
    return done;
  }

  /** What was proved under the literal are binary clauses, local to the node. */
  private void keepImplications() {
    Lanes found = inner.lanes();
    for (int i = 0; i < found.touchedCount(); i++) {
      int lit = found.touched()[i];
      if (Lanes.isProved(found.masks()[lit]) && !Lanes.has(outer.lanes().masks()[lit], lane)) {
        outer.lanes().raise(lit, 1L << lane);
        counts.add(Counter.LOCAL_BINARIES, 1);
      }
    }
  }
}
