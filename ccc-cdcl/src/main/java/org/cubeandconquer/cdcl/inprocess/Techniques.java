package org.cubeandconquer.cdcl.inprocess;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.eliminate.Eliminator;
import org.cubeandconquer.cdcl.eliminate.Resolver;
import org.cubeandconquer.cdcl.eliminate.Subsumer;
import org.cubeandconquer.cdcl.eliminate.VariableAdder;
import org.cubeandconquer.cdcl.equivalence.Components;
import org.cubeandconquer.cdcl.equivalence.Congruence;
import org.cubeandconquer.cdcl.equivalence.Substituter;
import org.cubeandconquer.cdcl.equivalence.SweepEnvironment;
import org.cubeandconquer.cdcl.equivalence.Sweeper;
import org.cubeandconquer.cdcl.occur.GateFinder;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.probe.Prober;
import org.cubeandconquer.cdcl.probe.Vivifier;
import org.cubeandconquer.cdcl.probe.VivifyQueue;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.Backoff;

/**
 * Runs the techniques in groups, each on the form of the clauses that it needs. An effort is the
 * work of which each technique gets the thousandths that its option says.
 */
final class Techniques {
  private static final int ELIMINATION_ROUNDS = 2;

  // The most clauses of a variable in which gates are sought. Congruence needs the gates that many
  // others read, and elimination cannot remove those.
  private static final int MAX_PAIRED_TO_MERGE = 2000;
  private static final int MAX_PAIRED_TO_ELIMINATE = 200;

  private final State state;
  private final Context context;
  private final Meter meter;
  private final Occurrences occurrences;
  private final GateFinder gates;
  private final Prober prober;
  private final Vivifier vivifier;
  private final Substituter substituter;
  private final Sweeper sweeper;
  private final Subsumer subsumer;
  private final Eliminator eliminator;
  private final Backoff congruenceBackoff = new Backoff();
  private final Backoff sweepBackoff = new Backoff();
  private final Backoff additionBackoff = new Backoff();

  Techniques(State s, Context context) {
    state = s;
    this.context = context;
    meter = s.meter;
    occurrences = new Occurrences(s.trail, s.arena, s.watches, s.clauses, meter);
    gates = new GateFinder(s.arena, s.marks, meter, occurrences, MAX_PAIRED_TO_MERGE);
    prober = new Prober(s.trail, s.watches, s.propagator, s.proof, meter);
    VivifyQueue queue = new VivifyQueue(s.variables, s.arena, s.tiers, meter);
    vivifier =
        new Vivifier(
            s.trail,
            s.arena,
            s.marks,
            s.clauses,
            s.attacher,
            s.propagator,
            s.proof,
            meter,
            s.cone,
            queue);
    Components components = new Components(s.variables, s.trail, s.watches, meter);
    substituter =
        new Substituter(s.variables, s.arena, s.watches, s.clauses, s.extension, meter, components);
    SweepEnvironment environment = new SweepEnvironment(s.arena, s.proof, meter, occurrences);
    sweeper = new Sweeper(s.variables, s.arena, s.clauses, meter, occurrences, environment);
    subsumer = new Subsumer(s.variables, s.arena, s.marks, meter, occurrences);
    GateFinder smallGates =
        new GateFinder(s.arena, s.marks, meter, occurrences, MAX_PAIRED_TO_ELIMINATE);
    Resolver resolver =
        new Resolver(
            s.arena, s.marks, meter, occurrences, context.get(Options.GATES) ? smallGates : null);
    IntConsumer subsumes = context.get(Options.SUBSUME) > 0 ? subsumer::subsumeWith : ref -> {};
    eliminator =
        new Eliminator(
            s.variables, s.trail, s.arena, s.extension, meter, occurrences, resolver, subsumes);
  }

  /** Probes the attached clauses. */
  void probe(long effort) {
    if (mayRun(Options.PROBE)) {
      prober.run(budgetOf(effort, Options.PROBE));
    }
  }

  /** Vivifies the attached clauses. */
  void vivify(long effort) {
    if (mayRun(Options.VIVIFY)) {
      vivifier.run(budgetOf(effort, Options.VIVIFY));
    }
  }

  /** Finds and substitutes equivalent literals in the detached clauses. */
  void mergeEquivalents(long effort) {
    substitute();
    if (mayGoOn() && context.get(Options.CONGRUENCE) && !congruenceBackoff.skips()) {
      long before = meter.get(Count.CONGRUENT);
      if (occurrences.connect()) {
        new Congruence(state.trail, state.clauses, state.proof, meter, gates)
            .run(effort, state.arena.end);
      }
      congruenceBackoff.note(finishMerging(meter.get(Count.CONGRUENT) - before) > 0);
    }
    if (!sweepBackoff.skips()) {
      sweepBackoff.note(sweep(effort) > 0);
    }
  }

  /** Sweeps the detached clauses, and returns how many variables that has fixed or merged. */
  long sweep(long effort) {
    if (!mayRun(Options.SWEEP)) {
      return 0;
    }
    long before = meter.get(Count.SWEPT);
    if (occurrences.connect()) {
      sweeper.run(budgetOf(effort, Options.SWEEP));
    }
    return finishMerging(meter.get(Count.SWEPT) - before);
  }

  /** Subsumes and eliminates in the detached clauses: see {@link Eliminator#loosen}. */
  void eliminate(long effort, int maxGrowth) {
    boolean complete = mayGoOn() && occurrences.connect();
    for (int round = 0; complete && round < ELIMINATION_ROUNDS; round++) {
      if (mayRun(Options.SUBSUME)) {
        subsumer.run(budgetOf(effort, Options.SUBSUME));
      }
      complete = mayRun(Options.ELIMINATE) && eliminator.run(budgetOf(effort, Options.ELIMINATE));
    }
    if (complete) {
      eliminator.loosen(maxGrowth);
    }
    occurrences.disconnect();
  }

  /** Adds variables to the detached clauses: see {@link VariableAdder#run}. */
  void addVariables(IntSupplier source, int minGain, long budget) {
    if (mayGoOn() && occurrences.connect()) {
      new VariableAdder(state.variables, state.arena, state.marks, meter, occurrences)
          .run(source, minGain, budget);
    }
    occurrences.disconnect();
  }

  /** Adds variables that only this solver knows to the detached clauses. */
  void addPrivateVariables(long effort) {
    if (mayRun(Options.FACTOR) && !additionBackoff.skips()) {
      long before = meter.get(Count.ADDED_VARIABLES);
      addVariables(
          this::privateVariable,
          eliminator.growth() + context.get(Options.FACTOR_GAIN),
          budgetOf(effort, Options.FACTOR));
      additionBackoff.note(meter.get(Count.ADDED_VARIABLES) > before);
    }
  }

  private int privateVariable() {
    int number = state.proof.newVariable();
    return number == 0 && state.proof.enabled()
        ? Variables.NONE
        : state.variables.addPrivate(number);
  }

  private long finishMerging(long found) {
    occurrences.disconnect();
    if (found > 0) {
      substitute();
    }
    return found;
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

  private long budgetOf(long effort, Option<Integer> technique) {
    return effort / 1000 * context.get(technique);
  }
}
