package org.cubeandconquer.proof.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker.NotVerified;
import org.cubeandconquer.api.spi.ProofChecker.Verdict;
import org.cubeandconquer.api.spi.ProofChecker.Verified;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs whose format is hard to tell. */
class FormatsTest {
  private static final Formula SQUARE =
      Formula.of(new int[][] {{1, 2}, {1, -2}, {-1, 3}, {-1, -3}});
  private static final String LRAT = "5 1 0 1 2 0\n6 0 5 3 4 0\n";

  /** Every clause over four variables, and one more. */
  static final Formula CUBE = cube();

  /** As SR, the first step is the clause 1, with a witness that maps 2 to 3 and 4 to 5. */
  private static final String LOOKS_LIKE_SR =
      "1 1 1 2 3 4 5 0\n1 2 3 0\n1 2 0\n1 3 0\n1 0\n2 3 0\n2 0\n3 0\n0\n";

  private static Formula cube() {
    Formula.Builder clauses = Formula.builder();
    for (int signs = 0; signs < 16; signs++) {
      int bits = signs;
      clauses.add(
          IntStream.rangeClosed(1, 4).map(v -> ((bits >> (v - 1)) & 1) == 0 ? v : -v).toArray());
    }
    return clauses.add(5, 6).build();
  }

  private static Verdict check(Formula formula, InputStream proof, String format)
      throws IOException {
    Context context = Context.DEFAULT.with(DratChecker.FORMAT, format);
    return new DratChecker().check(formula, proof, null, Limits.NONE, context);
  }

  private static Verdict check(Formula formula, String proof, String format) throws IOException {
    return check(formula, pipe(proof.getBytes(ISO_8859_1)), format);
  }

  private static InputStream pipe(byte[] bytes) {
    return new SequenceInputStream(new ByteArrayInputStream(bytes), InputStream.nullInputStream());
  }

  private static void assertVerifiedAsLrat(Verdict verdict) {
    Verified verified = assertInstanceOf(Verified.class, verdict);
    assertEquals(4, verified.core().clauses());
    assertFalse(verified.statistics().names().contains("check.core-lemmas"), "it was read as DRAT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 1 0 1 2 0\n5 0 9 3 4 0\n",
        "2 1 0 1 2 0\n1 0 2 3 4 0\n",
        "c made by hand\n4 d 0\n" + LRAT,
        "\u00ef\u00bb\u00bf" + LRAT
      })
  void lratMayHaveAnyIdsAndAnyStart(String proof) throws IOException {
    assertVerifiedAsLrat(check(SQUARE, proof, "auto"));
  }

  @Test
  void lratMayBeWideText() throws IOException {
    assertVerifiedAsLrat(check(SQUARE, pipe(LRAT.getBytes(UTF_16)), "auto"));
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 10_000})
  void lratMayBeginWithDefinitionsThatHaveNoHints(int count) throws IOException {
    String definitions =
        IntStream.range(10, 10 + count)
            .mapToObj(id -> id + " " + id + " 2 3 0 0\n")
            .collect(Collectors.joining());
    assertVerifiedAsLrat(check(SQUARE, definitions + LRAT, "auto"));
  }

  @Test
  void binaryLratMayBeginWithALongDeletion() throws IOException {
    Formula.Builder formula = Formula.builder().addAll(SQUARE);
    ByteArrayOutputStream proof = new ByteArrayOutputStream();
    proof.write('d');
    int id = 5;
    for (; id < 40_000; id++) {
      formula.add(id, id + 1);
      write(proof, id);
    }
    write(proof, 0);
    proof.write('a');
    write(proof, id, 1, 0, 1, 2, 0);
    proof.write('a');
    write(proof, id + 1, 0, id, 3, 4, 0);
    assertVerifiedAsLrat(check(formula.build(), pipe(proof.toByteArray()), "auto"));
  }

  private static void write(ByteArrayOutputStream out, int... numbers) {
    for (int number : numbers) {
      int code = 2 * number;
      for (; code > 0x7f; code >>= 7) {
        out.write(code | 0x80);
      }
      out.write(code);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0 0\n", "1 2 0 1 0\n"})
  void dratMayHaveTwoStepsOnALine(String proof) throws IOException {
    assertInstanceOf(Verified.class, check(SQUARE, proof, "auto"));
  }

  @Test
  void aNamedFormatIsTheOnlyOneThatIsTried() throws IOException {
    String dratThatLooksLikeLrat = "5 1 0 1 0\n";
    assertInstanceOf(Verified.class, check(SQUARE, dratThatLooksLikeLrat, "drat"));
    assertInstanceOf(NotVerified.class, check(SQUARE, "1 0 0\n", "lrat"));
    assertInstanceOf(NotVerified.class, check(CUBE, LOOKS_LIKE_SR, "sr"));
    assertThrows(IllegalArgumentException.class, () -> check(SQUARE, LRAT, "frat"));
  }

  @Test
  void lsrIsRefusedByName() {
    String proof = "18 1 -2 1 1 2 1 0 0\n19 0 18 1 0\n";
    String message =
        assertThrows(InputException.class, () -> check(CUBE, proof, "auto")).getMessage();
    assertTrue(message.contains("lemma 18 has a witness as in LSR"), message);
  }

  @Test
  void aWitnessWithoutPairsIsRead() throws IOException {
    // Heule, Kiesl and Biere (2017): a pigeon in the last hole changes places with the last pigeon.
    int holes = 6;
    StringBuilder proof = new StringBuilder();
    for (int last = holes; last > 1; last--) {
      for (int pigeon = 0; pigeon < last; pigeon++) {
        int leaves = -(pigeon * holes + last);
        for (int hole = 1; hole < last; hole++) {
          String clause = leaves + " " + -(last * holes + hole) + " ";
          proof.append(clause + clause + (pigeon * holes + hole) + " " + (last * holes + last));
          proof.append(" 0\n");
        }
        proof.append(leaves).append(" 0\n");
      }
    }
    Formula pigeons = Formulas.pigeonhole(holes);
    assertInstanceOf(NotVerified.class, check(pigeons, proof.toString(), "drat"));
    assertInstanceOf(Verified.class, check(pigeons, proof.toString(), "auto"));
  }

  @Test
  void aShortProofThatFailsAsSrIsReadAgainAsDrat() throws IOException {
    Verified verified = assertInstanceOf(Verified.class, check(CUBE, LOOKS_LIKE_SR, "auto"));
    assertEquals(0, verified.statistics().get("check.sr-lemmas"));
  }

  @Test
  void aLongOneIsReadAgainIfItCanBeAndIsNeverCalledWrong(@TempDir Path folder) throws IOException {
    byte[] proof = ("c " + "-".repeat(17 << 20) + "\n" + LOOKS_LIKE_SR).getBytes(UTF_8);
    assertInstanceOf(Verified.class, check(CUBE, new ByteArrayInputStream(proof), "auto"));
    try (InputStream file = new FileInputStream(Files.write(folder.resolve("p"), proof).toFile())) {
      assertInstanceOf(Verified.class, check(CUBE, file, "auto"));
    }
    assertInstanceOf(Verified.class, check(CUBE, pipe(proof), "drat"));
    String message =
        assertThrows(InputException.class, () -> check(CUBE, pipe(proof), "auto")).getMessage();
    assertTrue(message.matches("as SR, lemma 1 .*; it may be DRAT, .* name its format"), message);
  }
}
