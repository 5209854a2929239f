package org.cubeandconquer.proof.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.proof.write.SrFormat;
import org.cubeandconquer.proof.write.TextFormat;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Steps of SR, written and checked. */
class SubstitutionTest {
  /** Four pigeons, with the variables 1 to 3, 4 to 6, 7 to 9 and 10 to 12. */
  private static final Formula PIGEONS = Formulas.pigeonhole(3);

  /** Exchanges holes until the first pigeon is in the first hole. */
  private static final String PROOF =
      """
      1 -2 1 1 2 1 4 5 5 4 7 8 8 7 10 11 11 10 0
      1 -3 1 -3 1 4 6 6 4 7 9 9 7 10 12 12 10 0
      1 0
      5 0
      0
      """;

  private int refuted;

  @Test
  void verifiesAProofBySymmetry() throws IOException {
    Verified verified = assertInstanceOf(Verified.class, check(PIGEONS, PROOF, null));
    assertEquals(2, verified.statistics().get("check.sr-lemmas"));
    assertFalse(BruteForce.satisfiable(verified.core()));
  }

  @Test
  void namesALemmaWhoseWitnessIsNoSymmetry() throws IOException {
    Verdict verdict = check(PIGEONS, PROOF.replace("4 5 5 4 ", "4 1 5 1 6 1 "), null);
    assertEquals(
        "lemma 1 at line 1 is neither RUP nor SR by its witness: 1 -2 0",
        assertInstanceOf(NotVerified.class, verdict).explanation());
  }

  @Test
  void refusesToWriteLrat() {
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    InputException refusal = assertThrows(InputException.class, () -> check(PIGEONS, PROOF, lrat));
    assertTrue(refusal.getMessage().contains("LRAT cannot express"));
    assertEquals(0, lrat.size());
  }

  @Test
  void aDratLemmaMayStillRepeatItsFirstLiteral() throws IOException {
    Formula square = Formula.of(new int[][] {{1, 2}, {1, -2}, {-1, 2}, {-1, -2}});
    for (String lemma :
        List.of("1 1", "1 1 1", "1 1 1 1 1", "1 2 1", "1 1 1 2 1 2 1", "2 1 2 2 1 1")) {
      Verdict verdict = check(square, lemma + " 0\n1 0\n0\n", new ByteArrayOutputStream());
      assertInstanceOf(Verified.class, verdict);
    }
  }

  @Test
  void onlyTheFormatSrTakesAWitness() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProofFormat.Writer writer = new SrFormat().write(out, Context.DEFAULT);
    ProofLog log = writer.newLog();
    log.addSubstituted(new int[] {1, -2, 99}, 2, new int[] {2, 1, 3, -3});
    log.addSubstituted(new int[] {4}, 1, new int[0]);
    writer.finish();
    assertEquals("1 -2 1 1 2 1 3 -3 0\n4 0\n", out.toString(US_ASCII));

    ProofLog drat = new TextFormat().write(out, Context.DEFAULT).newLog();
    assertFalse(drat.takesSubstitutions());
    assertThrows(
        UnsupportedOperationException.class,
        () -> drat.addSubstituted(new int[] {1}, 1, new int[] {2, 3}));
  }

  /** Short lemmas with random witnesses often lead to a conflict, and are often redundant. */
  @Test
  void neverRefutesAFormulaWithAModel() {
    Trials.run(
        6000,
        random -> {
          int n = 3 + random.nextInt(4);
          Formula.Builder builder = Formula.builder().declareVariables(n);
          builder.addAll(Formulas.uniform(2, n, n + random.nextInt(n), random));
          Formula formula = builder.addAll(Formulas.uniform(3, n, n, random)).build();
          StringBuilder proof = new StringBuilder();
          for (int steps = 0; steps < 8; steps++) {
            proof.append(randomStep(formula, random)).append(" 0\n");
          }
          if (check(formula, proof.toString(), null) instanceof Verified verified) {
            assertFalse(BruteForce.satisfiable(verified.core()), proof::toString);
            refuted += verified.statistics().get("check.sr-lemmas") > 0 ? 1 : 0;
          }
        });
    assertTrue(refuted > 0);
  }

  private static String randomStep(Formula formula, Random random) {
    if (random.nextInt(6) == 0) {
      return "d " + text(formula.clause(random.nextInt(formula.clauses())));
    }
    int n = formula.variables();
    int[] clause = Formulas.cube(1 + random.nextInt(2), n, random).toArray();
    List<String> parts = new ArrayList<>(List.of(text(clause), text(clause[0], clause[0])));
    for (int variable = 1; variable <= n; variable++) {
      if (variable != Math.abs(clause[0]) && random.nextBoolean()) {
        parts.add(text(variable, Formulas.cube(1, n, random).toArray()[0]));
      }
    }
    return String.join(" ", parts);
  }

  private static String text(int... literals) {
    return Arrays.stream(literals).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static Verdict check(Formula formula, String proof, @Nullable OutputStream lrat)
      throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(proof.getBytes(US_ASCII));
    return new DratChecker().check(formula, in, lrat, Limits.NONE, Context.DEFAULT);
  }
}
