package org.cubeandconquer.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetryTest {
  private static final Simplifier SYMMETRY = new SymmetrySimplifier();

  @Test
  void doesNothingWithoutLeave() {
    Formula formula = Formulas.pigeonhole(5);
    assertSame(formula, Chain.run(SYMMETRY, formula, Context.DEFAULT).formula());
  }

  @ParameterizedTest
  @ValueSource(strings = {"binary", "text"})
  void staysOutOfADratProofAndSaysSo(String format) throws IOException {
    Formula formula = Formulas.pigeonhole(5);
    Proofs proof = new Proofs(format);
    Simplification result = Chain.run(SYMMETRY, formula, Chain.MAY_REMOVE.withProof(proof.log));
    assertSame(formula, result.formula());
    assertEquals(0, proof.bytes().length);
    assertTrue(SYMMETRY.summary(result.statistics()).startsWith("left out, as a DRAT proof"));
  }

  @Test
  void movesNoFrozenVariable() {
    Formula formula = Formulas.pigeonhole(4);
    BitSet all = new BitSet();
    all.set(1, formula.variables() + 1);
    assertSame(formula, Chain.run(List.of(SYMMETRY), formula, all, Chain.MAY_REMOVE).formula());
  }

  @Test
  void refutesPigeonsByFixingAlone() {
    Trials.run(
        3,
        random -> {
          int holes = 5 + random.nextInt(10);
          Formula formula =
              Families.pigeons(holes + 1, holes, 1, Cnf.Encoding.DIRECT).shuffled(random);
          Proofs proof = new Proofs("sr");
          assertTrue(
              Chain.isRefuted(
                  Chain.run(SYMMETRY, formula, Chain.MAY_REMOVE.withProof(proof.log)).formula()));
          assertInstanceOf(ProofChecker.Verified.class, proof.check(formula));
        });
  }

  @Test
  void refutesRelativisedPigeons() {
    Trials.run(
        1,
        random -> {
          Formula formula = Families.relativisedPigeons(7, 10).shuffled(random);
          Proofs proof = new Proofs("sr");
          Chain.run(SYMMETRY, formula, Chain.MAY_REMOVE.withProof(proof.log));
          assertInstanceOf(ProofChecker.Verified.class, proof.check(formula));
        });
    Formula large = Families.relativisedPigeons(60, 60).formula();
    assertTrue(Chain.isRefuted(Chain.run(SYMMETRY, large, Chain.MAY_REMOVE).formula()));
  }

  @Test
  void findsASymmetricPartOfALargeFormula() {
    Cnf cnf = Families.relativisedPigeons(7, 10);
    Families.pad(cnf, new Random(1));
    assertTrue(Chain.isRefuted(Chain.run(SYMMETRY, cnf.formula(), Chain.MAY_REMOVE).formula()));
  }

  @Test
  void leavesOneOrderOfInterchangeableRows() {
    // Five different numbers below 7, in any order, and then in one.
    assertLeaves(Families.binaryPigeons(5, 7), 7 * 6 * 5 * 4 * 3, 1, 21);
  }

  @Test
  void leavesOneLabellingOfThePentagon() {
    assertLeaves(Families.ramsey(5, 3, 3), 12, 1, 1);
  }

  @Test
  void leavesFewLabellingsOfTheThreeRamseyGraphsOnEightVertices() {
    // Their groups have 8, 16 and 4 elements.
    assertLeaves(Families.ramsey(8, 3, 4), 40320 / 8 + 40320 / 16 + 40320 / 4, 3, 60);
  }

  @Test
  void sortsBothRowsAndColumns() {
    // Each column is one of the six ways to colour two of four cells.
    assertLeaves(Families.grid(4, 6), 720, 1, 1);
  }

  @Test
  void namesTheColoursOfASchurColouring() {
    // There are three, up to the names of the colours. They differ in 7, which can have any colour.
    assertLeaves(Families.schur(3, 13), 6 * 7, 7, 7);
  }

  @Test
  void provesSortingInSr() {
    Trials.run(
        2,
        random -> {
          for (Cnf cnf :
              List.of(
                  Families.ramsey(6, 3, 3),
                  Families.grid(3, 7),
                  Families.binaryPigeons(6, 5),
                  Families.schur(3, 14))) {
            Formula formula = cnf.shuffled(random);
            Proofs proof = new Proofs("sr");
            proof.refute(
                Chain.run(SYMMETRY, formula, Chain.MAY_REMOVE.withProof(proof.log)).formula());
            ProofChecker.Verified verified =
                assertInstanceOf(ProofChecker.Verified.class, proof.check(formula));
            assertTrue(verified.statistics().get("check.sr-lemmas") > 0);
          }
        });
  }

  private static void assertLeaves(Cnf cnf, int models, int least, int most) {
    assertEquals(models, Models.of(cnf.formula(), cnf.variables).size());
    Trials.run(
        3,
        random -> {
          Formula broken = Chain.run(SYMMETRY, cnf.shuffled(random), Chain.MAY_REMOVE).formula();
          int left = Models.of(broken, cnf.variables).size();
          assertTrue(least <= left && left <= most, left + " models are left");
        });
  }
}
