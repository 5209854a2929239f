package org.cubeandconquer.cdcl;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ModelEnumerator;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.probe.Lucky;
import org.cubeandconquer.cdcl.search.Search;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Variables;

/** Takes plain clauses and cubes in, runs the search and hands results out. */
final class Core {
  /** The random decisions by which a seed, or a place in a portfolio, changes the search. */
  private static final int SCATTERED_DECISIONS = 32;

  final State state;
  final Assembly parts;
  private final Context context;
  private boolean opened;

  /** Whether a theory or an enumeration holds on to variables, so that none may be released. */
  private boolean keepsVariables;

  Core(Context context) {
    this.context = context;
    state = new State(context, false);
    parts = new Assembly(state, context);
    keepsVariables = parts.theory != null;
  }

  /** Returns the largest of the user's variables that it knows; at first, of a theory's. */
  int largestVariable() {
    return state.variables.largestNumber();
  }

  void add(int[] clause) {
    state.loader.enqueue(clause);
    if (opened && clause.length == 1) {
      parts.pruner.noteRetired();
    }
  }

  void add(Formula formula) {
    state.loader.enqueue(formula);
    if (opened) {
      parts.pruner.noteRetired();
    }
  }

  void prefer(int[] literals) {
    for (int literal : literals) {
      int lit = state.loader.activeLit(literal);
      state.variables.set(lit >> 1, Variables.FROZEN);
      parts.preferences.add(lit);
    }
  }

  /** Solves under a cube. A model has the variables up to {@code largest}. */
  Result solve(int[] cube, Limits limits, int largest) {
    state.meter.start(limits);
    state.meter.work += 10 + cube.length;
    if (state.proof.refuted()) {
      return new Result.Unsatisfiable(Cube.EMPTY);
    }
    moveTo(cube);
    if (!takeInClauses()) {
      return new Result.Unknown(state.meter.reason());
    }
    if (cube.length == 0) {
      parts.upkeep.leaveCubes();
    }
    if (!opened && !state.meter.exhausted()) {
      open(cube.length == 0 && parts.preferences.isEmpty() && parts.theory == null);
    }
    return switch (search()) {
      case SATISFIED -> new Result.Satisfiable(parts.models.read(largest));
      case CUBE_FAILED -> new Result.Unsatisfiable(parts.assumptions.failed());
      case REFUTED -> new Result.Unsatisfiable(Cube.EMPTY);
      case STOPPED -> new Result.Unknown(state.meter.reason());
    };
  }

  /** Searches under another cube, within what is left of the last call's limits. */
  Search.Outcome searchAgain(int[] cube) {
    state.meter.work += 10 + cube.length;
    moveTo(cube);
    return loadAndAttach() ? search() : Search.Outcome.STOPPED;
  }

  /**
   * Moves to a cube with every clause attached, also those of eliminated variables. It has no
   * limits, and keeps an interrupt for later.
   */
  void takeInAll(int[] cube) {
    boolean interrupted = false;
    state.meter.work += 10 + cube.length;
    state.loader.restoreAll();
    moveTo(cube);
    do {
      interrupted |= Thread.interrupted();
      state.meter.start(Limits.NONE);
    } while (!state.proof.refuted() && !takeInClauses());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Does {@link ModelEnumerator#enumerate}. A model has the variables up to {@code largest}. */
  Optional<ModelEnumerator.Rest> enumerate(
      int[] cube, BitSet chosen, Limits limits, int largest, Predicate<Model> taker) {
    state.meter.start(limits);
    state.meter.work += 10 + cube.length;
    if (state.proof.refuted()) {
      return Optional.empty();
    }
    keepsVariables = true;
    parts.enumerator.choose(chosen);
    moveTo(cube);
    return takeInClauses()
        ? parts.enumerator.run(() -> taker.test(parts.models.read(largest)))
        : Optional.of(new ModelEnumerator.Rest(Cube.EMPTY, new BitSet()));
  }

  void cubeRefuted() {
    parts.upkeep.cubeRefuted();
  }

  void shed() {
    if (!state.proof.refuted()) {
      parts.decider.backtrack(0);
      // The root's units must be in the proof before their reasons leave it.
      state.proof.flushUnits();
      state.attacher.shed();
    }
  }

  long work() {
    return state.meter.publicWork();
  }

  Statistics statistics() {
    return state.meter.statistics("cdcl.", parts.decider.statistics());
  }

  /** Changes the cube, and keeps as much of the trail as is still of use. */
  void moveTo(int[] cube) {
    int validLevels = parts.assumptions.change(cube);
    if (validLevels != Integer.MAX_VALUE) {
      parts.view.noteNewCube();
    } else if (!parts.preferences.isEmpty()) {
      validLevels = cube.length;
    }
    parts.decider.backtrack(state.loader.isIdle() ? validLevels : 0);
  }

  private Search.Outcome search() {
    parts.preferences.start();
    Search.Outcome outcome = parts.search.run();
    if (outcome == Search.Outcome.SATISFIED) {
      parts.modes.noteModel();
    }
    return outcome;
  }

  /** Returns false if it was interrupted. */
  private boolean takeInClauses() {
    return loadAndAttach() && (keepsVariables || !parts.pruner.isDue() || parts.pruner.run());
  }

  private boolean loadAndAttach() {
    return (state.loader.isIdle() || state.loader.load()) && state.attacher.attach();
  }

  /** What the first search does before its first decision. */
  private void open(boolean anyModelWillDo) {
    opened = true;
    parts.modes.open(state.variables.count());
    if (context.seed() != 0 || context.worker() > 0) {
      long seed = context.seed() * 1_000_003 + context.worker();
      parts.decider.scatter(SCATTERED_DECISIONS, new SplittableRandom(seed));
    }
    if (context.get(Options.LUCKY) && context.worker() == 0 && anyModelWillDo) {
      new Lucky(state.trail, state.propagator, state.proof, state.meter)
          .attempt(state.attacher.irredundant());
    }
  }
}
