package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.State;
import org.jspecify.annotations.Nullable;

/** Simplifies the clauses between conflicts, with effort in proportion to that of the search. */
public final class Inprocessor {
  /** A round passes over all clauses several times: the search must have done more for each. */
  private static final int LEAST_WORK_PER_CLAUSE = 200;

  /** The power of the logarithm in {@link org.cubeandconquer.cdcl.util.Schedule#interval}. */
  private static final int INTERVAL_GROWTH = 2;

  /** Divides the effort of probing after a refuted cube. */
  private static final int THRIFT_BETWEEN_CUBES = 4;

  private final State state;
  private final Context context;
  private final Meter meter;
  private final Rounds probing;
  private final Rounds elimination;
  private long ownWork;

  /** Made for the first round, which an easy formula never reaches. */
  private @Nullable Techniques techniques;

  public Inprocessor(State state, Context context) {
    this.context = context;
    this.state = state;
    meter = state.meter;
    probing = new Rounds(context.get(Options.PROBE_INTERVAL), INTERVAL_GROWTH);
    elimination = new Rounds(context.get(Options.ELIMINATE_INTERVAL), INTERVAL_GROWTH);
  }

  public boolean isDue() {
    return isDue(probing) || isDue(elimination);
  }

  /**
   * Runs the rounds that are due, at the root, and returns whether the search can go on.
   *
   * @param betweenCubes whether to probe less, since the clauses will soon be stale
   */
  public boolean run(boolean betweenCubes) {
    if (!state.propagator.settle(state.proof)) {
      return false;
    }
    if (techniques == null) {
      techniques = new Techniques(state, context);
    }
    long start = meter.work;
    meter.setPatient(true);
    simplify(techniques, betweenCubes);
    boolean attached = state.attacher.attach();
    if (context.get(Options.COMPACT) && state.arena.isSparse()) {
      state.arena.trim();
      meter.count(Count.COMPACTIONS);
    }
    meter.setPatient(false);
    ownWork += meter.work - start;
    return attached && !state.proof.refuted();
  }

  /** Leaves the clauses detached. */
  private void simplify(Techniques techniques, boolean betweenCubes) {
    long searchWork = meter.work - ownWork;
    boolean eliminates = isDue(elimination);
    if (isDue(probing)) {
      long effort =
          probing.begin(meter.conflicts, searchWork) / (betweenCubes ? THRIFT_BETWEEN_CUBES : 1);
      techniques.probe(effort);
      techniques.vivify(effort);
      state.attacher.detach();
      techniques.mergeEquivalents(effort);
      techniques.addPrivateVariables(effort);
    } else {
      state.attacher.detach();
    }
    if (eliminates) {
      techniques.eliminate(
          elimination.begin(meter.conflicts, searchWork), context.get(Options.GROWTH));
    }
  }

  private boolean isDue(Rounds rounds) {
    long leastWork = LEAST_WORK_PER_CLAUSE * state.attacher.irredundant();
    return rounds.isDue(meter.conflicts, meter.work - ownWork, leastWork);
  }
}
