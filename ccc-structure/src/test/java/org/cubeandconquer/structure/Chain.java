package org.cubeandconquer.structure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Reconstruction;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.testkit.CheckedProof;

/** Runs recognisers in turn, as the engine does. */
final class Chain {
  static final List<Simplifier> ALL =
      List.of(new CountingSimplifier(), new SymmetrySimplifier(), new ParitySimplifier());
  static final Context MAY_REMOVE = Context.DEFAULT.withMayRemoveModels(true);

  private Chain() {}

  static Simplification run(
      List<Simplifier> links, Formula formula, BitSet frozen, Context context) {
    Formula current = formula;
    Formula.Builder steps = Formula.builder();
    Statistics statistics = Statistics.EMPTY;
    for (int i = 0; i < links.size() && !isRefuted(current); i++) {
      Simplification next = links.get(i).simplify(current, frozen, true, Limits.NONE, context);
      steps.addAll(next.reconstruction().steps());
      current = next.formula();
      statistics = statistics.plus(next.statistics());
    }
    return new Simplification(current, Reconstruction.of(steps.build()), statistics);
  }

  static Simplification run(Simplifier link, Formula formula, Context context) {
    return run(List.of(link), formula, new BitSet(), context);
  }

  static void assertHolds(CheckedProof proof, Formula result) {
    for (int i = 0; i < result.clauses(); i++) {
      assertTrue(proof.contains(result.clause(i)), "a clause is not in the proof");
    }
  }

  static boolean isRefuted(Formula formula) {
    return formula.clauses() == 1 && formula.size(0) == 0;
  }
}
