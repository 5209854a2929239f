package org.cubeandconquer.cdcl;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Option;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.ClauseExchange;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.cdcl.inprocess.Preprocessor;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Variables;

/** Provides the simplifier: the solver's inprocessing, run once and without a search. */
public final class StandardSimplifier implements Simplifier {
  /** Makes the provider. */
  public StandardSimplifier() {}

  @Override
  public String name() {
    return "standard";
  }

  @Override
  public String description() {
    return "Equivalences, probing, subsumption, and bounded variable elimination and addition.";
  }

  @Override
  public List<Option<?>> options() {
    return Options.SIMPLIFIER;
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.PROOFS);
  }

  @Override
  public Simplification simplify(
      Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context) {
    State state = new State(context.withExchange(ClauseExchange.NONE), true);
    state.meter.start(limits);
    state.loader.enqueue(formula);
    // Loading deletes nothing from the proof, so the formula itself is still a valid result.
    if (context.get(Options.EFFORT) == 0 || state.meter.exhausted() || !state.loader.load()) {
      return Simplification.unchanged(formula);
    }
    for (int var = 0; var < state.variables.count(); var++) {
      if (frozen.get(state.variables.dimacs(2 * var))) {
        state.variables.set(var, Variables.FROZEN);
      }
    }
    Exporter exporter =
        new Exporter(
            state.variables,
            state.trail,
            state.arena,
            state.clauses,
            state.extension,
            state.proof,
            state.meter);
    Preprocessor preprocessor = new Preprocessor(state, context, formula.literals());
    // One model can stand for all only where nobody will ask for another.
    if (mayAddVariables && frozen.isEmpty() && preprocessor.findModel()) {
      return exporter.exportModel(formula.variables());
    }
    preprocessor.merge();
    if (mayAddVariables && context.proof().keepsDefinitions()) {
      preprocessor.addVariables(Math.max(formula.variables(), frozen.length() - 1));
    }
    preprocessor.eliminate();
    // Exporting takes time too. But a proof may have lost clauses of the formula by now.
    if (state.meter.interrupted()
        && state.meter.reason() == Result.Reason.CANCELLED
        && !state.proof.enabled()) {
      return Simplification.unchanged(formula);
    }
    // An added variable that is gone again is still in the proof, so its number stays taken.
    return exporter.export(Math.max(formula.variables(), state.variables.largestNumber()));
  }
}
