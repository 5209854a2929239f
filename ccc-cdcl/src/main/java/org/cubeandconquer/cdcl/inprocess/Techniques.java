package org.cubeandconquer.cdcl.inprocess;

import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.eliminate.Eliminator;
import org.cubeandconquer.cdcl.eliminate.Subsumer;
import org.cubeandconquer.cdcl.eliminate.VariableAdder;
import org.cubeandconquer.cdcl.equivalence.Congruence;
import org.cubeandconquer.cdcl.equivalence.Substituter;
import org.cubeandconquer.cdcl.equivalence.Sweeper;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.probe.Prober;
import org.cubeandconquer.cdcl.probe.Vivifier;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.util.Backoff;

/**
 * Runs the techniques in groups, each on the form of the clauses that it needs. An effort is the
 * work of which each technique gets the thousandths that its option says.
 */
final class Techniques {
  private static final int ELIMINATION_ROUNDS = 2;

  private final State state;
  private final Context context;
  private final Meter meter;
  private final Occurrences occurrences;
  private final Prober prober;
  private final Vivifier vivifier;
  private final Substituter substituter;
  private final Sweeper sweeper;
  private final Subsumer subsumer;
  private final Eliminator eliminator;
  private final Backoff congruenceBackoff = new Backoff();
  private final Backoff sweepBackoff = new Backoff();

  Techniques(State state) {
    this.state = state;
    context = state.context;
    meter = state.meter;
    occurrences = new Occurrences(state);
    prober = new Prober(state);
    vivifier = new Vivifier(state);
    substituter = new Substituter(state);
    sweeper = new Sweeper(state, occurrences);
    subsumer = new Subsumer(state, occurrences);
    eliminator = new Eliminator(state, occurrences, subsumer);
  }

  /** Probes the attached clauses. */
  void probe(long effort) {
    if (mayRun(Options.PROBE)) {
      prober.run(share(effort, Options.PROBE));
    }
  }

  /** Vivifies the attached clauses. */
  void vivify(long effort) {
    if (mayRun(Options.VIVIFY)) {
      vivifier.run(share(effort, Options.VIVIFY));
    }
  }

  /** Finds and substitutes equivalent literals in the detached clauses. */
  void mergeEquivalents(long effort) {
    substitute();
    if (mayGoOn() && context.get(Options.CONGRUENCE) && !congruenceBackoff.skips()) {
      long before = meter.get(Count.CONGRUENT);
      if (occurrences.connect()) {
        new Congruence(state, occurrences).run(effort);
      }
      finishMerging(meter.get(Count.CONGRUENT) - before, congruenceBackoff);
    }
    if (mayRun(Options.SWEEP) && !sweepBackoff.skips()) {
      long before = meter.get(Count.SWEPT);
      if (occurrences.connect()) {
        sweeper.run(share(effort, Options.SWEEP));
      }
      finishMerging(meter.get(Count.SWEPT) - before, sweepBackoff);
    }
  }

  /** Subsumes and eliminates in the detached clauses. */
  void eliminate(long effort) {
    boolean complete = mayGoOn() && occurrences.connect();
    for (int round = 0; complete && round < ELIMINATION_ROUNDS; round++) {
      if (mayRun(Options.SUBSUME)) {
        subsumer.run(share(effort, Options.SUBSUME));
      }
      complete = mayRun(Options.ELIMINATE) && eliminator.run(share(effort, Options.ELIMINATE));
    }
    if (complete) {
      eliminator.loosen();
    }
    occurrences.disconnect();
  }

  /** Adds variables to the detached clauses, with the numbers after {@code lastNumber}. */
  void addVariables(int lastNumber, long budget) {
    if (mayGoOn() && occurrences.connect()) {
      new VariableAdder(state, occurrences).run(lastNumber, budget);
    }
    occurrences.disconnect();
  }

  private void finishMerging(long found, Backoff backoff) {
    occurrences.disconnect();
    backoff.note(found > 0);
    if (found > 0) {
      substitute();
    }
  }

  private void substitute() {
    if (mayGoOn() && context.get(Options.SUBSTITUTE)) {
      substituter.run();
    }
  }

  private boolean mayRun(Option<Integer> technique) {
    return mayGoOn() && context.get(technique) > 0;
  }

  private boolean mayGoOn() {
    return !state.proof.refuted() && !meter.interrupted();
  }

  private long share(long effort, Option<Integer> technique) {
    return effort / 1000 * context.get(technique);
  }
}
