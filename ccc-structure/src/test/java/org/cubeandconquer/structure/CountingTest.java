package org.cubeandconquer.structure;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Simplifier;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CountingTest {
  private static final Simplifier COUNTING = new CountingSimplifier();

  @ParameterizedTest
  @EnumSource
  void refutesOnePigeonTooManyAndNoFewer(Cnf.Encoding encoding) {
    Trials.run(
        6,
        random -> {
          int capacity = 1 + random.nextInt(3);
          int holes = 4 + random.nextInt(14 / capacity);
          int room = capacity * holes;
          assertTrue(refutes(Families.pigeons(room + 1, holes, capacity, encoding), random));
          assertFalse(refutes(Families.pigeons(room, holes, capacity, encoding), random));
        });
  }

  @ParameterizedTest
  @EnumSource
  void refutesABoardWithoutOppositeCorners(Cnf.Encoding encoding) {
    Trials.run(
        4,
        random -> {
          int side = 2 * (3 + random.nextInt(8));
          assertTrue(refutes(Families.board(side, true, encoding), random));
          assertFalse(refutes(Families.board(side, false, encoding), random));
        });
  }

  @Test
  void refutesBoundsOnTwoPartitions() {
    Trials.run(
        20,
        random ->
            assertTrue(refutes(Families.twoPartitions(5 + random.nextInt(80), random), random)));
  }

  @ParameterizedTest
  @EnumSource
  void provesItInDrat(Cnf.Encoding encoding) {
    Trials.run(
        1,
        random -> {
          for (Cnf cnf :
              List.of(
                  Families.pigeons(7, 6, 1, encoding),
                  Families.pigeons(9, 4, 2, encoding),
                  Families.board(6, true, encoding),
                  Families.twoPartitions(8, random))) {
            Formula formula = cnf.shuffled(random);
            Proofs proof = new Proofs("binary");
            assertTrue(
                Chain.isRefuted(
                    Chain.run(COUNTING, formula, Context.DEFAULT.withProof(proof.log)).formula()));
            assertInstanceOf(ProofChecker.Verified.class, proof.check(formula));
          }
        });
  }

  @Test
  void saysWhatItFound() {
    Statistics found = Chain.run(COUNTING, Formulas.pigeonhole(5), Context.DEFAULT).statistics();
    assertEquals("5 constraints, refuted", COUNTING.summary(found));
  }

  @Test
  void logsNothingWhereAProofMayNotDefineVariables() throws IOException {
    Formula formula = Formulas.pigeonhole(5);
    Proofs proof = new Proofs("text");
    Simplification result =
        COUNTING.simplify(
            formula, new BitSet(), false, Limits.NONE, Context.DEFAULT.withProof(proof.log));
    assertSame(formula, result.formula());
    assertEquals(0, proof.bytes().length);
  }

  @Test
  void canBeTurnedOff() {
    Formula formula = Formulas.pigeonhole(5);
    Simplification result =
        Chain.run(COUNTING, formula, Context.DEFAULT.with(Recogniser.ENABLED, false));
    assertSame(formula, result.formula());
    assertEquals("", COUNTING.summary(result.statistics()));
  }

  @ParameterizedTest
  @EnumSource
  void provesPigeonsInSrWithFewSteps(Cnf.Encoding encoding) {
    Trials.run(
        2,
        random -> {
          Cnf cnf = Families.pigeons(21, 20, 1, encoding);
          // The formula is no longer symmetric, and some pigeons cannot have some holes.
          random.ints(10, 1, 21 * 20).forEach(seat -> cnf.add(-seat));
          Formula formula = cnf.shuffled(random);
          Proofs proof = new Proofs("sr");
          Chain.run(COUNTING, formula, Context.DEFAULT.withProof(proof.log));
          ProofChecker.Verified verified =
              assertInstanceOf(ProofChecker.Verified.class, proof.check(formula));
          assertTrue(verified.statistics().get("check.sr-lemmas") > 0);
          assertTrue(new String(proof.bytes(), US_ASCII).lines().count() < 20 * 20 * 20);
        });
  }

  @Test
  void refutesALargeRegularFormula() {
    Random random = new Random(1);
    assertTrue(refutes(Families.pigeons(151, 150, 1, Cnf.Encoding.SEQUENTIAL), random));
    assertTrue(refutes(Families.pigeons(41, 20, 2, Cnf.Encoding.TOTALIZER), random));
    assertTrue(refutes(Families.pigeons(81, 80, 1, Cnf.Encoding.TOTALIZER), random));
    assertTrue(refutes(Families.pigeons(51, 50, 1, Cnf.Encoding.BITWISE), random));
    assertTrue(refutes(Families.pigeons(41, 20, 2, Cnf.Encoding.SEQUENTIAL), random));
    assertTrue(refutes(Families.board(40, true, Cnf.Encoding.TOTALIZER), random));
    assertTrue(refutes(Families.board(110, true, Cnf.Encoding.DIRECT), random));
  }

  @Test
  void findsPigeonsInALargeFormula() {
    Random random = new Random(1);
    Cnf cnf = Families.pigeons(15, 14, 1, Cnf.Encoding.DIRECT);
    Families.pad(cnf, random);
    assertTrue(refutes(cnf, random));
  }

  private static boolean refutes(Cnf cnf, Random random) {
    return Chain.isRefuted(Chain.run(COUNTING, cnf.shuffled(random), Context.DEFAULT).formula());
  }
}
