package org.cubeandconquer.proof.limit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.Verification;
import org.cubeandconquer.proof.check.DratChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each shape is small, and makes one loop do about {@code N * N} visits, mostly within one step.
 * The check is cancelled at a look that all its other work does not reach. So a loop that does not
 * count its work lets the check come to its end, and the test fails without any clock.
 */
class ExtremeShapesTest {
  private static final int N = 8000;
  private static final int LAST_LOOK = N * N / 16 / Meter.BETWEEN_LOOKS;
  private static final Verdict CANCELLED = new NotVerified("the check was cancelled");

  private final AtomicInteger looks = new AtomicInteger();
  private final Limits limits =
      Limits.NONE.withCancellation(() -> looks.incrementAndGet() >= LAST_LOOK);

  /** Returns n variables in a row. */
  private static int[] from(int first, int n) {
    return IntStream.range(first, first + n).toArray();
  }

  private static String text(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(number -> number + " ").collect(Collectors.joining());
  }

  private static InputStream stream(String proof) {
    return new ByteArrayInputStream(proof.getBytes(US_ASCII));
  }

  /** The unit 1 refutes it. That is RAT with n candidates, each by a chain of n implications. */
  private static Formula oneLiteralInManyClauses(int n) {
    Formula.Builder formula = Formula.builder();
    int chain = n + 2;
    for (int i = 0; i < n; i++) {
      formula.add(-1, 2 + i).add(2 + i, chain).add(-(chain + i), chain + i + 1);
    }
    formula.add(-(chain + n), chain + n + 1).add(-(chain + n), -(chain + n + 1));
    return formula.add(IntStream.of(from(2, n)).map(variable -> -variable).toArray()).build();
  }

  private void assertCancelled(Formula formula, InputStream proof, int threads) throws IOException {
    Context context = Context.DEFAULT.withThreads(threads);
    assertEquals(CANCELLED, new DratChecker().check(formula, proof, null, limits, context));
    assertTrue(looks.get() <= LAST_LOOK + threads, "it went on after the look that stopped it");
  }

  private void assertGivenUp(Formula formula, Consumer<Verification.Log> steps) {
    Verification verification =
        new DratChecker().verify(formula, List.of(), limits, Context.DEFAULT);
    steps.accept(verification.beginSimplifying(new BitSet()));
    verification.endSimplifying(formula);
    assertFalse(verification.flush());
    assertEquals(LAST_LOOK, looks.get());
  }

  @Test
  void aRatLemmaWithManyCandidates() throws IOException {
    assertCancelled(oneLiteralInManyClauses(N), stream("1 0\n"), 1);
  }

  @Test
  void aLongClauseThatEveryLemmaScans() throws IOException {
    Formula.Builder formula = Formula.builder().add(from(1, N + 2));
    IntStream.of(from(3, N)).forEach(variable -> formula.add(-variable));
    int[] lemmas = from(N + 3, N);
    StringBuilder proof = new StringBuilder();
    for (int variable : lemmas) {
      formula.add(variable, -1).add(variable, -2);
      proof.append(variable).append(" 0\n");
    }
    formula.add(IntStream.of(lemmas).map(variable -> -variable).toArray());
    assertCancelled(formula.build(), stream(proof.toString()), 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c ", "1 ", "5 1 0 1 2 0\n6 d 1 "})
  void aLineThatGoesOnAndOn(String start) throws IOException {
    assertCancelled(Formula.of(new int[] {1, 2}), stream(start + " ".repeat(N * N / 8)), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void anLratLemmaThatNamesALongClauseAgainAndAgain(int threads) throws IOException {
    String proof = "2 " + text(from(2, N - 1)) + "0 " + "1 ".repeat(N) + "0\n";
    assertCancelled(Formula.of(from(1, N)), stream(proof), threads);
  }

  @Test
  void lratLemmasThatNameNoneOfTheirCandidates() throws IOException {
    Formula.Builder formula = Formula.builder();
    StringBuilder proof = new StringBuilder();
    for (int variable : from(3, N)) {
      formula.add(-1, -2, variable);
      proof.append(N + variable).append(" 1 2 0 0\n");
    }
    assertCancelled(formula.build(), stream(proof.toString()), 1);
  }

  @Test
  void writingLrat() throws IOException {
    ByteArrayOutputStream lrat = new ByteArrayOutputStream();
    Limits untilWritten = Limits.NONE.withCancellation(() -> lrat.size() > 0);
    Formula formula = oneLiteralInManyClauses(500);
    assertEquals(
        CANCELLED,
        new DratChecker().check(formula, stream("1 0\n"), lrat, untilWritten, Context.DEFAULT));
    assertTrue(lrat.size() <= 2 * Meter.BETWEEN_LOOKS, lrat.size() + " bytes");
  }

  @Test
  void verifyingARatLemmaWithManyCandidates() {
    assertGivenUp(oneLiteralInManyClauses(N), log -> log.add(new int[] {1}, 1));
  }

  @Test
  void verifyingALongLemmaWithManyCandidates() {
    Formula.Builder formula = Formula.builder();
    IntStream.of(from(N + 1, N)).forEach(variable -> formula.add(-1, -2, variable));
    assertGivenUp(formula.build(), log -> log.add(from(1, N), N));
  }

  @Test
  void verifyingLemmasThatEachScanALongClause() {
    Formula.Builder formula = Formula.builder().add(from(1, N + 2));
    IntStream.of(from(3, N)).forEach(variable -> formula.add(-variable));
    int[] lemmas = from(N + 3, N);
    IntStream.of(lemmas).forEach(variable -> formula.add(variable, -1).add(variable, -2));
    assertGivenUp(
        formula.build(),
        log -> IntStream.of(lemmas).forEach(variable -> log.add(new int[] {variable, 3 * N}, 2)));
  }

  @Test
  void aChainThatFalsifiesALongClauseIsVerifiedInLinearWork() {
    Formula.Builder formula = Formula.builder().add(from(1, N));
    IntStream.of(from(1, N - 1)).forEach(variable -> formula.add(variable, -(variable + 1)));
    Verification verification =
        new DratChecker().verify(formula.build(), List.of(), limits, Context.DEFAULT);
    verification.newLog().prove(new int[] {1}, 1);
    assertTrue(verification.flush());
    assertTrue(looks.get() < LAST_LOOK, looks + " looks");
  }

  @Test
  void verifyingTheDeletionOfClausesThatShareALiteral() {
    Formula.Builder formula = Formula.builder();
    int[] others = from(2, N);
    IntStream.of(others).forEach(variable -> formula.add(1, variable));
    assertGivenUp(
        formula.build(),
        log -> IntStream.of(others).forEach(variable -> log.delete(new int[] {1, variable}, 2)));
  }

  @Test
  void verifyingTheExchangeOfManyTwins() {
    int[] twins = from(1, N);
    assertGivenUp(
        Formula.of(twins),
        log -> {
          for (int twin = 1; twin < N; twin += 2) {
            log.addSubstituted(new int[] {twin, -(twin + 1)}, 2, new int[] {twin + 1, twin});
          }
        });
  }

  @Test
  void verifyingAnotherSolversProof() throws IOException {
    Formula formula = oneLiteralInManyClauses(N);
    Verification verification =
        new DratChecker().verify(formula, List.of(), limits, Context.DEFAULT);
    verification.refute(Cube.EMPTY, stream("1 0\n"));
    assertFalse(verification.flush());
  }

  @Test
  void writingAPieceForAnOutsideChecker() {
    AtomicInteger looksLeft = new AtomicInteger(Integer.MAX_VALUE);
    Limits late = Limits.NONE.withCancellation(() -> looksLeft.decrementAndGet() < 0);
    Formula formula = oneLiteralInManyClauses(1000);
    // To start this program would be an error.
    Verification verification =
        new DratChecker().verify(formula, List.of("no-such-checker"), late, Context.DEFAULT);
    verification.beginSimplifying(new BitSet()).add(new int[] {1}, 1);
    looksLeft.set(20);
    verification.endSimplifying(Formula.of(new int[0]));
    assertFalse(verification.flush());
  }

  @Test
  void aSolversOrdinaryStepsAreStillCheckedOnceALimitIsReached() {
    Limits over = Limits.NONE.withCancellation(() -> true);
    Formula formula = Formula.of(new int[] {1, 2}, new int[] {1, -2});
    Verification verification = new DratChecker().verify(formula, List.of(), over, Context.DEFAULT);
    verification.requireRefuted(Cube.of(-1), verification.newLog().prove(new int[] {1}, 1));
    assertTrue(verification.flush());
  }

  @Test
  void whatAStoppedLogPassesOnIsNeverConfirmed() {
    Formula formula = oneLiteralInManyClauses(N);
    Verification verification =
        new DratChecker().verify(formula, List.of(), limits, Context.DEFAULT);
    Verification.Log log = verification.newLog();
    for (int variable : from(2, N)) {
      log.add(new int[] {-(3 * N + variable), variable}, 2);
    }
    assertTrue(verification.flush());
    log.prove(new int[] {1}, 1);
    assertFalse(verification.flush());
  }
}
