package org.cubeandconquer.proof.check;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.junit.jupiter.api.Test;

class DratCheckerTest {
  private static final Formula SQUARE =
      Formula.of(new int[][] {{1, 2}, {3, 4}, {1, -2}, {-1, 2}, {-1, -2}});
  private static final Formula EQUAL = Formula.of(new int[][] {{1, -2}, {-1, 2}, {1, 2, 3}});

  private final ByteArrayOutputStream lrat = new ByteArrayOutputStream();

  private Verdict check(Formula formula, String proof, Limits limits) throws IOException {
    InputStream in = new ByteArrayInputStream(proof.getBytes(US_ASCII));
    return new DratChecker().check(formula, in, lrat, limits, Context.DEFAULT);
  }

  private Verified verified(Formula formula, String proof) throws IOException {
    Verified verified = assertInstanceOf(Verified.class, check(formula, proof, Limits.NONE));
    LratOracle.assertRefutes(formula, lrat.toString(US_ASCII));
    return verified;
  }

  private String refusal(Formula formula, String proof) throws IOException {
    return assertInstanceOf(NotVerified.class, check(formula, proof, Limits.NONE)).explanation();
  }

  @Test
  void isFoundByName() {
    assertEquals("drat", ServiceLoader.load(ProofChecker.class).findFirst().orElseThrow().name());
  }

  @Test
  void trimsWhatIsNotNeeded() throws IOException {
    Verified verified = verified(SQUARE, "3 4 5 0\n1 0\n0\n");
    assertEquals(
        List.of(List.of(1, 2), List.of(1, -2), List.of(-1, 2), List.of(-1, -2)),
        Step.clausesOf(verified.core()));
    assertEquals(1, verified.statistics().get("check.core-lemmas"));
    assertFalse(lrat.toString(US_ASCII).contains("3 4 5"));
  }

  @Test
  void aFormulaWithAnEmptyClauseNeedsNoProof() throws IOException {
    assertEquals(1, verified(Formula.of(new int[][] {{1, 2}, {}}), "").core().clauses());
  }

  @Test
  void namesTheFirstLemmaThatFails() throws IOException {
    assertEquals(
        "lemma 2 at line 3 is neither RUP nor RAT: -1 -3 0",
        refusal(EQUAL, "c a comment\n1 3 0\n-1 -3 0\n-1 0\n-3 0\n0\n"));
  }

  @Test
  void namesAnEmptyClauseThatDoesNotFollow() throws IOException {
    assertEquals(
        "lemma 1 at byte offset 0, the empty clause, does not follow by unit propagation",
        refusal(SQUARE, "a\0"));
  }

  @Test
  void saysThatAProofEndsTooEarly() throws IOException {
    assertEquals(
        "the proof ends without a conflict after 1 lemma:"
            + " it was cut short, or it is for another formula",
        refusal(SQUARE, "3 4 5 0\n1"));
  }

  @Test
  void aDeletionTakesOneCopy() throws IOException {
    verified(SQUARE, "2 1 0\nd 1 2 0\n1 0\n0\n");
    assertTrue(refusal(SQUARE, "2 1 0\nd 1 2 0\nd 2 1 0\n1 0\n0\n").startsWith("lemma 2 "));
  }

  @Test
  void aDeletedUnitCannotBeBothTrueAndGone() throws IOException {
    assertTrue(refusal(Formula.of(new int[] {1}), "d 1 0\n-1 0\n0\n").startsWith("lemma 1 "));
  }

  @Test
  void takesAClauseLargerThanAPageAndTheLargestVariable() throws IOException {
    int[] wide = IntStream.rangeClosed(1, 70_000).toArray();
    Formula.Builder formula = Formula.builder().add(wide).add(70_001, 70_002).add(70_001, -70_002);
    IntStream.of(wide).forEach(variable -> formula.add(-variable, -70_001));
    Verified verified = verified(formula.build(), "2147483647 0\n-2147483647 70001 0\n0\n");
    assertEquals(70_003, verified.core().clauses());
  }

  @Test
  void aVariableThatIsDefinedAgainGetsANewNumber() throws IOException {
    // Twice, 9 is defined as 1 and helps to derive a clause with it.
    String proof =
        "9 -1 0;-9 1 0;9 2 3 0;1 2 0;d 9 -1 0;d -9 1 0;d 9 2 3 0;"
            + "9 -1 0;-9 1 0;9 -2 3 0;1 0;2 3 0;2 0;3 0;0;";
    verified(FormatsTest.CUBE, proof.replace(';', '\n'));
    assertTrue(lrat.toString(US_ASCII).matches("(?s).* 7 -1 0 .* 8 -1 0 .*"), lrat::toString);
  }

  @Test
  void aLimitIsNoVerification() throws IOException {
    assertEquals(
        new NotVerified("the check was cancelled"),
        check(SQUARE, "1 0\n0\n", Limits.NONE.withCancellation(() -> true)));
  }
}
