package org.cubeandconquer.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Planted structure and its near misses, against every model and two proof checkers. */
class FuzzTest {
  private Statistics seen = Statistics.EMPTY;
  private int satisfiable;
  private int unsatisfiable;

  @ParameterizedTest
  @CsvSource({
    "ANY_GROUP, symmetry.clauses",
    "MATRIX, symmetry.row-sets",
    "GRAPH, symmetry.row-sets",
    "COLOURING, symmetry.choices",
    "TWINS, symmetry.twins",
    "XORS, parity.units",
    "XORS, parity.refuted",
    "LINEAR, parity.eliminated",
    "CARDINALITIES, counting.summands"
  })
  void keepsTheAnswerAndProvesEveryStep(Planted kind, String exercised) {
    Trials.run(100, random -> trial(kind, random));
    if (System.getProperty("ccc.trials") == null) {
      assertTrue(seen.get("simplify." + exercised) > 0, seen::toString);
      assertTrue(satisfiable > 0 && unsatisfiable > 0);
    }
  }

  private void trial(Planted kind, Random random) throws IOException {
    Cnf cnf = kind.draw(random);
    Formula formula = (random.nextInt(3) == 0 ? cnf.damaged(random) : cnf).shuffled(random);
    List<Long> models = Models.of(formula, formula.variables());

    // At the least effort, the larger of these formulas are sifted.
    Context usual = Context.DEFAULT.with(Recogniser.EFFORT, random.nextInt(4) == 0 ? 1 : 100);

    // Without the leave and with all variables frozen, as in counting, every model stays.
    BitSet all = new BitSet();
    all.set(1, formula.variables() + 1);
    CheckedProof implied = new CheckedProof(formula);
    Simplification same = Chain.run(Chain.ALL, formula, all, usual.withProof(implied));
    assertEquals(models, Models.of(same.formula(), formula.variables()));
    Chain.assertHolds(implied, same.formula());

    BitSet frozen = new BitSet();
    random
        .ints(Math.max(0, random.nextInt(9) - 4), 1, formula.variables() + 1)
        .forEach(frozen::set);
    Context mayRemove = usual.withMayRemoveModels(true);
    CheckedProof broken = new CheckedProof(formula);
    Simplification fewer = Chain.run(Chain.ALL, formula, frozen, mayRemove.withProof(broken));
    Chain.assertHolds(broken, fewer.formula());
    for (Simplification result :
        List.of(
            fewer,
            Chain.run(Chain.ALL, formula, frozen, mayRemove),
            Chain.run(Chain.ALL, formula, frozen, usual))) {
      List<Long> left = Models.of(result.formula(), formula.variables());
      assertEquals(projected(models, frozen), projected(left, frozen));
      for (int i = 0; i < left.size(); i += 1 + left.size() / 50) {
        assertExtends(left.get(i), result, formula, frozen);
      }
    }

    seen = seen.plus(same.statistics()).plus(fewer.statistics());
    if (models.isEmpty()) {
      unsatisfiable++;
      assertVerified(formula, "binary");
      assertVerified(formula, "sr");
    } else {
      satisfiable++;
    }
  }

  private static void assertExtends(
      long values, Simplification result, Formula formula, BitSet frozen) {
    Model model = Model.of(formula.variables(), BitSet.valueOf(new long[] {values}));
    Model extended = result.reconstruction().extend(model);
    assertEquals(OptionalInt.empty(), formula.firstFalsified(extended));
    frozen.stream().forEach(v -> assertEquals(model.satisfies(v), extended.satisfies(v)));
  }

  private static void assertVerified(Formula formula, String format) throws IOException {
    Proofs proof = new Proofs(format);
    proof.refute(
        Chain.run(Chain.ALL, formula, new BitSet(), Chain.MAY_REMOVE.withProof(proof.log))
            .formula());
    ProofChecker.Verdict verdict = proof.check(formula);
    Formula core = assertInstanceOf(ProofChecker.Verified.class, verdict, verdict::toString).core();
    assertEquals(List.of(), Models.of(core, formula.variables()));
  }

  /** Returns the values that the frozen variables can take together. */
  private static Set<Long> projected(List<Long> models, BitSet frozen) {
    long mask = frozen.isEmpty() ? 0 : frozen.toLongArray()[0];
    Set<Long> values = new HashSet<>();
    models.forEach(model -> values.add(model & mask));
    return values;
  }
}
