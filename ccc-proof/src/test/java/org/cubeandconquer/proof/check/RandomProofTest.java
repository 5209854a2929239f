package org.cubeandconquer.proof.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.limit.Meter;
import org.cubeandconquer.proof.read.ProofReader;
import org.cubeandconquer.proof.read.ProofSource;
import org.cubeandconquer.proof.read.Reading;
import org.cubeandconquer.proof.write.BinaryFormat;
import org.cubeandconquer.proof.write.TextFormat;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Good and broken proofs against the oracles. */
class RandomProofTest {
  /** The oracle knows no witness, as which a repeated literal might be read. */
  private static final Context AS_DRAT = Context.DEFAULT.with(DratChecker.FORMAT, "drat");

  private long ratLemmas;
  private int named;
  private int incomplete;

  enum Damage {
    LEMMA_DROPPED,
    LITERAL_FLIPPED,
    LITERAL_DROPPED,
    STEPS_SWAPPED,
    CLAUSE_DELETED,
    LEMMA_INVENTED
  }

  private record Refutation(Formula formula, List<Step> steps) {
    static Refutation draw(Random random) {
      while (true) {
        int n = 6 + random.nextInt(10);
        Formula formula =
            switch (random.nextInt(8)) {
              case 0 -> Formulas.pigeonhole(2 + random.nextInt(2));
              case 1, 2 -> Formulas.small(random);
              default -> Formulas.uniform(3, n, 5 * n, random);
            };
        Optional<List<Step>> steps = TreeProver.prove(formula, random);
        if (steps.isPresent()) {
          return new Refutation(formula, steps.get());
        }
      }
    }
  }

  @Test
  void acceptsGoodProofs() {
    Trials.run(
        400,
        random -> {
          Refutation good = Refutation.draw(random);
          Verified verified =
              assertInstanceOf(Verified.class, compare(good.formula, good.steps, random));
          ratLemmas += verified.statistics().get("check.rat-lemmas");
        });
    assertTrue(ratLemmas > 0);
  }

  @ParameterizedTest
  @EnumSource
  void judgesBrokenProofsAsTheOracleDoes(Damage damage) {
    Trials.run(
        300,
        random -> {
          Refutation broken = Refutation.draw(random);
          for (int i = random.nextInt(3); i >= 0 && !broken.steps.isEmpty(); i--) {
            inflict(damage, broken, random);
          }
          compare(broken.formula, broken.steps, random);
        });
    assertTrue(named > 0);
  }

  @Test
  void neverAcceptsAProofForAFormulaWithAModel() {
    Trials.run(
        300,
        random -> {
          Refutation good = Refutation.draw(random);
          Formula.Builder weaker = Formula.builder().declareVariables(good.formula.variables());
          for (int i = 0; i < good.formula.clauses(); i++) {
            if (random.nextInt(10) > 0) {
              weaker.add(good.formula.clause(i));
            }
          }
          Verdict verdict = compare(weaker.build(), good.steps, random);
          assertFalse(verdict instanceof Verified && BruteForce.satisfiable(weaker.build()));
        });
    assertTrue(named > 0);
  }

  @Test
  void aFileCutAtAnyByteCountsUpToItsLastWholeStep() {
    Trials.run(
        300,
        random -> {
          Refutation good = Refutation.draw(random);
          ProofFormat format = anyFormat(random);
          int whole = random.nextInt(good.steps.size());
          List<Step> kept = good.steps.subList(0, whole);
          byte[] longer = Step.encode(good.steps.subList(0, whole + 1), format);
          // Text is whole without its last line end.
          int end = longer.length - (format instanceof TextFormat ? 1 : 0);
          byte[] cut = Arrays.copyOf(longer, random.nextInt(Step.encode(kept, format).length, end));
          int expected = DratOracle.judge(good.formula, kept);
          assertEquals(
              expected == DratOracle.REFUTES, check(good.formula, cut) instanceof Verified);
          incomplete += expected == DratOracle.INCOMPLETE ? 1 : 0;
        });
    assertTrue(incomplete > 0);
  }

  @Test
  void aDamagedByteLeavesAProofOrOneClearMessage() {
    Trials.run(
        300,
        random -> {
          List<Step> steps = TreeProver.prove(ProofFuzzer.UNSATISFIABLE, random).orElseThrow();
          byte[] proof = Step.encode(steps, anyFormat(random));
          assertTrue(ProofFuzzer.examine(proof));
          proof[random.nextInt(proof.length)] = (byte) random.nextInt();
          incomplete += ProofFuzzer.examine(proof) ? 0 : 1;
        });
    assertTrue(incomplete > 0);
  }

  private static void inflict(Damage damage, Refutation proof, Random random) {
    List<Step> steps = proof.steps;
    int at = random.nextInt(steps.size());
    List<Integer> literals = new ArrayList<>(steps.get(at).literals());
    switch (damage) {
      case LEMMA_DROPPED -> steps.remove(at);
      case STEPS_SWAPPED -> Collections.swap(steps, at, random.nextInt(steps.size()));
      case CLAUSE_DELETED -> {
        List<List<Integer>> clauses = Step.clausesOf(proof.formula);
        steps.add(at, Step.delete(clauses.get(random.nextInt(clauses.size()))));
      }
      case LEMMA_INVENTED -> {
        Cube cube = Formulas.cube(1 + random.nextInt(3), proof.formula.variables() + 2, random);
        steps.add(at, Step.add(IntStream.of(cube.toArray()).boxed().toList()));
      }
      case LITERAL_FLIPPED, LITERAL_DROPPED -> {
        if (!literals.isEmpty()) {
          int index = random.nextInt(literals.size());
          int literal = literals.remove(index);
          if (damage == Damage.LITERAL_FLIPPED) {
            literals.add(index, -literal);
          }
          steps.set(at, new Step(steps.get(at).deletion(), literals));
        }
      }
    }
  }

  /** A bad lemma that is not needed may pass, so an acceptance is judged by its LRAT proof. */
  private Verdict compare(Formula formula, List<Step> steps, Random random) throws IOException {
    int expected = DratOracle.judge(formula, steps);
    byte[] proof = Step.encode(steps, anyFormat(random));
    Verdict verdict = check(formula, proof);
    assertTrue(passesOnThreads(formula, proof) || expected != DratOracle.REFUTES);
    if (verdict instanceof NotVerified refusal) {
      String why = refusal.explanation();
      assertNotEquals(DratOracle.REFUTES, expected, why);
      if (why.startsWith("lemma ")) {
        named++;
        assertTrue(why.startsWith("lemma " + expected + " at "), expected + " is not " + why);
      } else {
        assertFalse(steps.contains(Step.add(List.of())), why);
      }
    }
    return verdict;
  }

  private static boolean passesOnThreads(Formula formula, byte[] proof) throws IOException {
    Meter meter = Meter.endless();
    ProofReader reader = ProofReader.open(new ProofSource(new ByteArrayInputStream(proof), meter));
    Replay replay = new ForwardPass(formula, Reading.DRAT, meter).run(reader);
    BackwardPass pass =
        replay.conflict() == ClauseStore.NONE ? null : ParallelPass.tryOn(replay, 3, meter);
    if (pass != null) {
      Formula.Builder core = Formula.builder();
      IntStream.range(0, formula.clauses())
          .filter(pass.replay()::needsOriginal)
          .forEach(clause -> core.add(formula.clause(clause)));
      assertFalse(BruteForce.satisfiable(core.build()));
    }
    return pass != null;
  }

  private static Verdict check(Formula formula, byte[] proof) throws IOException {
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    Verdict verdict =
        new DratChecker()
            .check(formula, new ByteArrayInputStream(proof), lrat, Limits.NONE, AS_DRAT);
    // Without LRAT the checker takes a short cut, which must change nothing.
    assertEquals(
        verdict,
        new DratChecker()
            .check(formula, new ByteArrayInputStream(proof), null, Limits.NONE, AS_DRAT));
    if (verdict instanceof Verified verified) {
      LratOracle.assertRefutes(formula, lrat.toString(US_ASCII));
      assertTrue(Step.clausesOf(formula).containsAll(Step.clausesOf(verified.core())));
      assertFalse(BruteForce.satisfiable(verified.core()));
    } else {
      assertEquals(0, lrat.size());
    }
    return verdict;
  }

  private static ProofFormat anyFormat(Random random) {
    return random.nextBoolean() ? new BinaryFormat() : new TextFormat();
  }
}
