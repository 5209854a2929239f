package org.cubeandconquer.cdcl;

import java.util.function.Function;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.RestartHeuristic;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.cdcl.branching.TunedBranching;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.decide.Modes;
import org.cubeandconquer.cdcl.decide.Preferences;
import org.cubeandconquer.cdcl.decide.View;
import org.cubeandconquer.cdcl.inprocess.Inprocessor;
import org.cubeandconquer.cdcl.learn.Candidates;
import org.cubeandconquer.cdcl.learn.Learner;
import org.cubeandconquer.cdcl.learn.Reducer;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.phase.TunedPhase;
import org.cubeandconquer.cdcl.reduction.TunedReduction;
import org.cubeandconquer.cdcl.restart.TunedRestart;
import org.cubeandconquer.cdcl.search.Assumptions;
import org.cubeandconquer.cdcl.search.Backjumper;
import org.cubeandconquer.cdcl.search.Enumerator;
import org.cubeandconquer.cdcl.search.Importer;
import org.cubeandconquer.cdcl.search.PlainDescent;
import org.cubeandconquer.cdcl.search.Pruner;
import org.cubeandconquer.cdcl.search.Restarts;
import org.cubeandconquer.cdcl.search.Search;
import org.cubeandconquer.cdcl.search.TheoryHook;
import org.cubeandconquer.cdcl.search.Upkeep;
import org.cubeandconquer.cdcl.state.ModelReader;
import org.cubeandconquer.cdcl.state.Releaser;
import org.cubeandconquer.cdcl.state.State;
import org.jspecify.annotations.Nullable;

/** Puts the search together from the state, the options and the heuristics. */
final class Assembly {
  final Modes modes;
  final View view;
  final Preferences preferences;
  final Decider decider;
  final Assumptions assumptions;
  final Upkeep upkeep;
  final Search search;
  final Pruner pruner;
  final ModelReader models;
  final Enumerator enumerator;
  final @Nullable TheoryHook theory;

  private final State s;
  private final Context context;

  Assembly(State state, Context context) {
    this.s = state;
    this.context = context;
    modes = new Modes(s.meter, context);
    view = new View(s.variables, s.trail, s.arena, s.watches, modes, s.meter);
    BranchingHeuristic branching =
        heuristic(BranchingHeuristic.class, new TunedBranching()::create);
    PhaseHeuristic phase = heuristic(PhaseHeuristic.class, new TunedPhase()::create);
    preferences = s.variables.register(new Preferences(s.trail, s.meter));
    decider =
        s.variables.register(new Decider(s.trail, s.meter, view, branching, phase, preferences));
    assumptions = new Assumptions(s.variables, s.trail, s.cone, s.loader);
    upkeep = new Upkeep(modes, reducer(), new Inprocessor(s, context), decider);
    Restarts restarts = restarts();
    theory = context.heuristic(Theory.class).map(this::hook).orElse(null);
    search =
        new Search(
            s.trail,
            s.propagator,
            s.proof,
            s.meter,
            assumptions,
            decider,
            backjumper(restarts),
            restarts,
            upkeep,
            theory);
    PlainDescent plain =
        theory == null
            ? new PlainDescent(s.trail, s.arena, s.propagator, s.meter, assumptions, decider)
            : null;
    enumerator =
        new Enumerator(
            s.variables, s.trail, s.loader, s.meter, assumptions, decider, search, plain);
    pruner = pruner();
    models = new ModelReader(s.variables, s.trail, s.extension, s.fixed);
  }

  private Reducer reducer() {
    ReductionHeuristic reduction =
        heuristic(ReductionHeuristic.class, new TunedReduction()::create);
    Candidates candidates = new Candidates(s.trail, s.arena, s.tiers, reduction, view);
    return new Reducer(
        s.arena, s.clauses, s.attacher, s.meter, candidates, context.get(Options.REDUCE_INTERVAL));
  }

  private Pruner pruner() {
    Releaser releaser =
        new Releaser(s.variables, s.trail, s.arena, s.clauses, s.extension, s.fixed, s.proof);
    return new Pruner(
        s.attacher, s.propagator, s.proof, s.meter, releaser, assumptions, preferences, decider);
  }

  private Restarts restarts() {
    return new Restarts(
        heuristic(RestartHeuristic.class, new TunedRestart()::create),
        view,
        decider,
        context.exchange(),
        importer(),
        context.get(Options.REUSE_TRAIL));
  }

  private Importer importer() {
    return new Importer(s.variables, s.trail, s.clauses, s.attacher, s.proof, s.meter, decider);
  }

  private TheoryHook hook(Theory given) {
    return new TheoryHook(
        given,
        s.variables,
        s.trail,
        s.arena,
        s.attacher,
        s.propagator,
        s.cone,
        s.meter,
        importer());
  }

  private Backjumper backjumper(Restarts restarts) {
    boolean shrinks = context.get(Options.SHRINK);
    Learner learner = new Learner(s.trail, s.arena, s.tiers, s.attacher, s.proof, s.meter, shrinks);
    int jumpLimit =
        context.get(Options.CHRONOLOGICAL) ? context.get(Options.JUMP_LIMIT) : Integer.MAX_VALUE;
    return new Backjumper(s.trail, s.propagator, s.meter, learner, decider, restarts, jumpLimit);
  }

  private <T> T heuristic(Class<T> kind, Function<Context, T> tuned) {
    return context.heuristic(kind).orElseGet(() -> tuned.apply(context));
  }
}
