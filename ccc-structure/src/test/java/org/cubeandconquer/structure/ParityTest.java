package org.cubeandconquer.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.testkit.CheckedProof;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParityTest {
  private static final Simplifier PARITY = new ParitySimplifier();

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 6})
  void refutesAnOddChargeAndSolvesAnEvenOne(int piece) {
    Trials.run(
        5,
        random -> {
          int vertices = 20 + random.nextInt(200);
          Formula odd = Families.tseitin(vertices, 2 * vertices, 1, piece, random).shuffled(random);
          assertTrue(Chain.isRefuted(Chain.run(PARITY, odd, Context.DEFAULT).formula()));
          assertSolved(
              Families.tseitin(vertices, 2 * vertices, 0, piece, random).shuffled(random), random);
        });
  }

  @Test
  void refutesALargeTseitinFormula() {
    Formula formula = Families.tseitin(15_000, 15_000, 1, 4, new Random(1)).formula();
    assertTrue(Chain.isRefuted(Chain.run(PARITY, formula, Context.DEFAULT).formula()));
  }

  @Test
  void provesItInDrat() {
    Trials.run(
        3,
        random -> {
          Formula formula = Families.tseitin(40, 40, 1, 4, random).shuffled(random);
          Proofs proof = new Proofs("binary");
          Chain.run(PARITY, formula, Context.DEFAULT.withProof(proof.log));
          assertInstanceOf(ProofChecker.Verified.class, proof.check(formula));
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solvesALinearSystem(boolean gates) {
    Trials.run(
        4,
        random -> {
          int equations = 200 + random.nextInt(130);
          assertSolved(
              Families.linear(300, equations, 6, gates, 0, random).shuffled(random), random);
        });
  }

  @Test
  void takesASystemOutOfALargeFormulaAndLeavesItsGates() {
    Random random = new Random(1);
    Cnf cnf = Families.linear(300, 260, 6, true, 0, random);
    int ofSystem = cnf.clauses.size();
    cnf.cutXor(3, 0, cnf.fresh(100));
    Families.pad(cnf, random);
    Formula result = Chain.run(PARITY, cnf.formula(), Context.DEFAULT).formula();
    assertEquals(cnf.clauses.size() - ofSystem, result.clauses());
  }

  @Test
  void computesTheEliminatedVariablesFromTheFrozenOnes() {
    Trials.run(
        4,
        random -> {
          Formula formula = Families.linear(300, 200, 7, random.nextBoolean(), 0, random).formula();
          BitSet frozen = new BitSet();
          frozen.set(1, 31);
          Simplification result = Chain.run(List.of(PARITY), formula, frozen, Context.DEFAULT);
          assertEquals(0, result.formula().clauses());
          Model given = randomModel(formula, random);
          Model extended = result.reconstruction().extend(given);
          assertEquals(OptionalInt.empty(), formula.firstFalsified(extended));
          assertEquals(given.resized(30), extended.resized(30));
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 80})
  void suggestsASolutionThatSuitsTheOtherClauses(int others) {
    Trials.run(
        4,
        random -> {
          Formula formula = Families.linear(300, 260, 6, false, others, random).shuffled(random);
          List<Cube> offered = new ArrayList<>();
          Simplification result =
              PARITY.simplify(
                  formula, new BitSet(), true, Limits.NONE, Context.DEFAULT, offered::add);
          assertEquals(1, offered.size());
          Model model = Models.completing(offered.get(0), result.formula());
          assertEquals(
              OptionalInt.empty(), formula.firstFalsified(result.reconstruction().extend(model)));
        });
  }

  @Test
  void addsNoVariableWithoutLeave() {
    Formula formula = Families.linear(300, 260, 6, false, 25, new Random(1)).formula();
    assertTrue(Chain.run(PARITY, formula, Context.DEFAULT).formula().maxUsedVariable() > 300);
    Simplification result =
        PARITY.simplify(formula, new BitSet(), false, Limits.NONE, Context.DEFAULT);
    assertEquals(300, result.formula().variables());
  }

  @Test
  void leavesATreeOfGatesAsItIs() {
    Cnf cnf = new Cnf();
    cnf.add(cnf.fresh(8));
    cnf.cutXor(3, 1, cnf.clauses.get(0));
    Formula formula = cnf.formula();
    assertSame(formula, Chain.run(PARITY, formula, Context.DEFAULT).formula());
  }

  @Test
  void findsAUnitAndAnEquivalence() {
    Cnf cnf = new Cnf();
    cnf.xor(1, 1, 2, 3, 4);
    cnf.xor(0, 2, 3, 4);
    cnf.xor(0, 5, 6, 7, 8);
    cnf.xor(1, 6, 7, 8, 9);
    cnf.add(cnf.fresh(9));
    Formula formula = cnf.formula();
    CheckedProof proof = new CheckedProof(formula);
    Simplification result = Chain.run(PARITY, formula, Context.DEFAULT.withProof(proof));
    assertEquals("4 XORs, 1 unit, 2 new clauses", PARITY.summary(result.statistics()));
    assertTrue(proof.contains(1) && proof.contains(5, 9) && proof.contains(-5, -9));
    assertTrue(result.formula().variables() > 9, "the proof's variables must not be used again");
  }

  @Test
  void seesAnXorOfWhichAShorterClauseSubsumesOne() {
    Cnf cnf = new Cnf();
    cnf.xor(1, cnf.fresh(3));
    cnf.clauses.set(0, Arrays.copyOf(cnf.clauses.get(0), 2));
    Simplification result = Chain.run(PARITY, cnf.formula(), Context.DEFAULT);
    assertEquals("1 XOR, 1 eliminated variable", PARITY.summary(result.statistics()));
    assertEquals(Formula.builder().declareVariables(3).add(1, 2).build(), result.formula());
  }

  /** Asserts that no clause is left, and that the way back makes a model of any assignment. */
  private static void assertSolved(Formula formula, Random random) {
    Simplification result = Chain.run(PARITY, formula, Context.DEFAULT);
    assertEquals(0, result.formula().clauses());
    Model model = result.reconstruction().extend(randomModel(formula, random));
    assertEquals(OptionalInt.empty(), formula.firstFalsified(model));
  }

  private static Model randomModel(Formula formula, Random random) {
    BitSet values = new BitSet();
    for (int variable = 1; variable <= formula.variables(); variable++) {
      values.set(variable, random.nextBoolean());
    }
    return Model.of(formula.variables(), values);
  }
}
