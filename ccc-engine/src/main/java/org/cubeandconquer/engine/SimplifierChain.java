package org.cubeandconquer.engine;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.engine.run.Part;
import org.cubeandconquer.engine.run.Simplifiers;

/**
 * Runs simplifiers in turn, each on the result of the one before, with one proof and one way back.
 * Every link has the call's frozen variables, and is told alike whether the formula must imply its
 * clauses, so a chain may do no more than one simplifier could.
 */
record SimplifierChain(List<Part<Simplifier>> links) implements Simplifier {
  private interface Call {
    Simplification simplify(Simplifier link, Formula formula, Context context);
  }

  @Override
  public String name() {
    return links.stream().map(link -> link.provider().name()).collect(Collectors.joining(","));
  }

  @Override
  public Set<Ability> abilities() {
    Set<Ability> common = EnumSet.allOf(Ability.class);
    links.forEach(link -> common.retainAll(link.provider().abilities()));
    return common;
  }

  @Override
  public Simplification simplify(
      Formula formula, BitSet frozen, boolean mayAddVariables, Limits limits, Context context) {
    return chain(
        formula,
        context,
        (link, current, own) -> link.simplify(current, frozen, mayAddVariables, limits, own));
  }

  @Override
  public Simplification simplify(
      Formula formula,
      BitSet frozen,
      boolean mayAddVariables,
      Limits limits,
      Context context,
      Consumer<Cube> suggested) {
    return chain(
        formula,
        context,
        (link, current, own) ->
            link.simplify(current, frozen, mayAddVariables, limits, own, suggested));
  }

  private Simplification chain(Formula formula, Context context, Call call) {
    Formula current = formula;
    Formula.Builder steps = Formula.builder();
    Statistics statistics = Statistics.EMPTY;
    for (Part<Simplifier> link : links) {
      // Once a link has changed the formula, the proof may hold clauses that it has dropped.
      boolean mayRemoveModels =
          context.mayRemoveModels() && (!context.proof().enabled() || current.equals(formula));
      Context own = link.context().withProof(context.proof()).withMayRemoveModels(mayRemoveModels);
      Simplification next = call.simplify(link.provider(), current, own);
      Formula removed = next.reconstruction().steps();
      // A variable that was removed stays declared, or the next link could define it anew.
      current =
          Simplifiers.declaring(next.formula(), Math.max(current.variables(), removed.variables()));
      steps.addAll(removed);
      statistics = statistics.plus(next.statistics());
      if (Simplifiers.isRefuted(current)) {
        break;
      }
    }
    return new Simplification(current, Reconstruction.of(steps.build()), statistics);
  }

  @Override
  public String summary(Statistics statistics) {
    StringJoiner line = new StringJoiner("; ");
    for (Part<Simplifier> link : links) {
      String summary = link.provider().summary(statistics);
      if (!summary.isEmpty()) {
        line.add(link.provider().name() + ": " + summary);
      }
    }
    return line.toString();
  }
}
