package org.cubeandconquer.proof.lrat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.proof.check.DratChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LratCheckTest {
  private static final Formula FORMULA =
      Formula.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 3}, new int[] {-1, -3});

  private static boolean verifies(String proof) throws IOException {
    ProofChecker.Verdict alone = check(proof, 1);
    assertEquals(alone, check(proof, 4));
    return alone instanceof ProofChecker.Verified;
  }

  private static ProofChecker.Verdict check(String proof, int threads) throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(proof.getBytes(ISO_8859_1));
    return new DratChecker()
        .check(FORMULA, in, null, Limits.NONE, Context.DEFAULT.withThreads(threads));
  }

  @ParameterizedTest
  @CsvSource({
    "5 1 0 1 2 0;5 d 1 2 0;6 0 5 3 4 0, true",
    "5 1 0 1 2 0;5 d 3 0;6 0 5 3 4 0, false",
    "5 1 0 1 0;6 0 5 3 4 0, false",
    "5 1 0 1 2 0;6 0 3 5 4 0, false",
    "5 1 0 1 2 0;6 0 5 3 0, false",
    "5 1 0 1 2 0, false",
    "5 1 0 -3 1 2 -4 1 2 0;6 0 5 3 4 0, true",
    "5 1 0 -3 1 2 0;6 0 5 3 4 0, false",
    "5 1 0 -3 1 2 -3 1 2 0;6 0 5 3 4 0, false",
    "5 4 0 0;6 -4 0 -5 0;7 0 5 6 0, false"
  })
  void checksText(String lines, boolean good) throws IOException {
    assertEquals(good, verifies(lines.replace(';', '\n')));
  }

  @Test
  void checksBinary() throws IOException {
    assertTrue(verifies("a\12\2\0\2\4\0d\2\4\0a\14\0\12\6\10\0"));
    assertFalse(verifies("a\12\2\0\2\4\0d\2\6\0a\14\0\12\6\10\0"));
  }
}
