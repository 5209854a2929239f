package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.cdcl.eliminate.Compactor;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.jspecify.annotations.Nullable;

/** Simplifies the clauses between conflicts, with effort in proportion to that of the search. */
public final class Inprocessor {
  /** A round passes over all clauses several times: the search must have done more for each. */
  private static final int LEAST_WORK_PER_CLAUSE = 200;

  private final State state;
  private final Meter meter;
  private final Rounds probing;
  private final Rounds elimination;
  private long ownWork;
  private boolean betweenCubes;

  /** Made for the first round, which an easy formula never reaches. */
  private @Nullable Techniques techniques;

  private @Nullable Compactor compactor;

  public Inprocessor(State state) {
    this.state = state;
    meter = state.meter;
    probing = new Rounds(state.context.get(Options.PROBE_INTERVAL), 2);
    elimination = new Rounds(state.context.get(Options.ELIMINATE_INTERVAL), 2);
  }

  /** Gives the next probing less effort, since the clauses that it improves will soon be stale. */
  public void economize() {
    betweenCubes = true;
  }

  public boolean isDue() {
    return isDue(probing) || isDue(elimination);
  }

  /** Runs the rounds that are due, at the root, and returns whether the search can go on. */
  public boolean run() {
    if (!state.propagator.settle(state.proof)) {
      return false;
    }
    if (techniques == null || compactor == null) {
      techniques = new Techniques(state);
      compactor = new Compactor(state);
    }
    long start = meter.work;
    meter.setPatient(true);
    simplify(techniques);
    if (state.context.get(Options.COMPACT) && compactor.isDue() && !meter.interrupted()) {
      compactor.run();
    }
    boolean attached = state.attacher.attach();
    meter.setPatient(false);
    ownWork += meter.work - start;
    return attached && !state.proof.refuted();
  }

  /** Leaves the clauses detached. */
  private void simplify(Techniques techniques) {
    long searchWork = meter.work - ownWork;
    boolean eliminates = isDue(elimination);
    if (isDue(probing)) {
      long effort = probing.begin(meter.conflicts, searchWork) / (betweenCubes ? 4 : 1);
      betweenCubes = false;
      techniques.probe(effort);
      techniques.vivify(effort);
      state.attacher.detach();
      techniques.mergeEquivalents(effort);
    } else {
      state.attacher.detach();
    }
    if (eliminates) {
      techniques.eliminate(elimination.begin(meter.conflicts, searchWork));
    }
  }

  private boolean isDue(Rounds rounds) {
    long leastWork = LEAST_WORK_PER_CLAUSE * state.attacher.irredundant();
    return rounds.isDue(meter.conflicts, meter.work - ownWork, leastWork);
  }
}
