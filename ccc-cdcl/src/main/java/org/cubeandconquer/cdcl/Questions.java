package org.cubeandconquer.cdcl;

import org.cubeandconquer.api.Backbone;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Propagation;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cdcl.constraint.Scopes;
import org.cubeandconquer.cdcl.question.BackboneFinder;
import org.cubeandconquer.cdcl.question.CoreFinder;
import org.cubeandconquer.cdcl.question.CubePropagator;
import org.cubeandconquer.cdcl.question.FormulaWriter;
import org.cubeandconquer.cdcl.question.HeldClauses;
import org.cubeandconquer.cdcl.question.ModelWalk;
import org.cubeandconquer.cdcl.question.TrailReader;
import org.cubeandconquer.cdcl.state.State;
import org.jspecify.annotations.Nullable;

/** Puts together and runs what answers each question besides that for a model. */
final class Questions {
  private final Core core;
  private final State s;
  private final Assembly parts;
  private final Scopes scopes;

  /** The caller's largest variable. */
  private final int largest;

  Questions(Core core, Scopes scopes, int largest) {
    this.core = core;
    s = core.state;
    parts = core.parts;
    this.scopes = scopes;
    this.largest = largest;
  }

  Result minimalCore(int[] assumptions, Limits limits) {
    Result first = core.solve(scopes.selectorsAnd(assumptions), limits, largest);
    if (!(first instanceof Result.Unsatisfiable refuted) || refuted.failed().isEmpty()) {
      return first;
    }
    return new CoreFinder(s.variables, s.meter, parts.assumptions, core::searchAgain, walk())
        .shrink(scopes.selectorsAnd(), assumptions, refuted.failed());
  }

  /** Finds the backbone of the chosen variables or, for null, of all. */
  Backbone backbone(int[] assumptions, int @Nullable [] chosen, Limits limits) {
    int[] cube = scopes.selectorsAnd(assumptions);
    Result first = core.solve(cube, limits, largest);
    if (!(first instanceof Result.Satisfiable found)) {
      return new Backbone(first, Cube.EMPTY);
    }
    BackboneFinder finder =
        new BackboneFinder(
            s.variables,
            s.trail,
            s.fixed,
            s.loader,
            s.meter,
            parts.preferences,
            core::searchAgain,
            walk());
    try {
      return finder.find(cube, found, chosen == null ? finder.known() : chosen);
    } finally {
      core.moveTo(cube);
    }
  }

  Propagation propagate(int[] assumptions) {
    int[] cube = scopes.selectorsAnd(assumptions);
    core.takeInAll(cube);
    return new CubePropagator(
            s.trail, s.propagator, s.proof, parts.assumptions, parts.decider, reader())
        .run(cube.length);
  }

  Formula formula(boolean withLearned) {
    int[] selectors = scopes.selectorsAnd();
    core.takeInAll(selectors);
    return s.proof.refuted()
        ? Formula.builder().declareVariables(largest).add().build()
        : new FormulaWriter(s.variables, s.trail, clauses(), reader())
            .write(selectors, largest, withLearned);
  }

  private ModelWalk walk() {
    return new ModelWalk(clauses(), s.trail, s.meter, parts.theory == null);
  }

  private HeldClauses clauses() {
    return new HeldClauses(s.trail, s.arena, s.attacher, parts.decider);
  }

  private TrailReader reader() {
    return new TrailReader(s.variables, s.trail, s.fixed);
  }
}
