package org.cubeandconquer.icnf;

import static org.cubeandconquer.icnf.Content.bytes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusedFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                  @ the file is empty
          c nothing||                         @ empty but for comments
          p cnf 3 2|1 2 0|1 x3 0|             @ line 3, column 3: 'x3' is no literal
          p cnf 3 1|1 2 c3 0|                 @ 'c3' is no literal
          1 2 c 3 0|4 0|                      @ 'c' is no literal
          p cnf 3 1|1 2c 0|                   @ '2c' is no literal
          p cnf 3 1|1-2 0|                    @ '1-2' is no literal
          p cnf 3 1|1,2,0|                    @ with spaces between
          p cnf 3 1|1.0 0|                    @ whole numbers
          p cnf 3 1|−1 0|                     @ '<U+2212>1' is no literal
          p cnf 3 2|1 -0 2 0|                 @ variables count from 1
          p cnf 3 1|1 -                       @ cut short
          p cnf 3 1|4294967297 0|             @ the largest variable is 268435455
          p cnf 3 1|-18446744073709551617 0|  @ the largest variable is 268435455
          p cnf 3 1|268435456 0|              @ the largest variable is 268435455
          p cnf 268435456 0|                  @ the limit is 268435455
          p cnf 1 99999999999|                @ the limit is 2000000000
          p cnf 3|1 0|                        @ line 1: the header is incomplete
          p cnf -3 1|1 0|                     @ no number of variables
          p cnf 3 1 2|1 0|                    @ the header of projected model counting
          p cnf 3 1 1 2 0|                    @ start the clauses on a new line
          p cnf 3 1 -2|1 0|                   @ start the clauses on a new line
          p dnf 3 1|1 0|                      @ unknown format 'dnf'
          p cnf 1 1|1 0|p cnf 1 1|-1 0|       @ line 3, column 1: a header follows
          1 0|p cnf 1 1|-1 0|                 @ two files were joined
          p cnf 1 1|1 0|%|0|-1 0|             @ follows the '%' that ends the formula on line 3
          % title|p cnf 1 1|1 0|              @ start a comment with 'c'
          p wcnf 2 1 9|9 1 0|                 @ MaxSAT
          3 1 0|h 1 2 0|                      @ MaxSAT
          p cnf 2 1|a 1 0|e 2 0|1 2 0|        @ QDIMACS
          p cnf 2 1|e 2 0|1 2 0|              @ QDIMACS
          p cnf 2 1|x1 -2 0|                  @ XOR
          p cnf 2 1|x 1 2 0|                  @ XOR
          p knf 2 1|k 2 1 2 0|                @ cardinality
          p cnf 2 1|1 2 <= 1|                 @ cardinality
          p edge 2 1|e 1 2|                   @ graph
          * #variable= 1|+1 x1 >= 1 ;|        @ OPB
          +1 x1 +2 x2 >= 1 ;|                 @ OPB
          (set-logic QF_BV)|                  @ SMT-LIB
          aag 1 1 0 1 0|2|2|                  @ AIGER
          |<!DOCTYPE html>|                   @ HTML
          [[1, 2], [-1]]                      @ JSON
          version https://git-lfs.github.com/ @ Git LFS
          1 2 0|d 1 2 0|                      @ DRAT proof
          1 2 0|-1 0|0|                       @ DRAT proof
          4 d 1 0|5 0 2 3 0|                  @ LRAT proof
          5 1 0 1 2 0|6 0 5 3 4 0|            @ LRAT proof
          o 1 1 2 0|a 3 0 l 1 2 0|            @ FRAT proof
          pseudo-Boolean proof version 2.0|   @ VeriPB proof
          2 1 0|9000000000 -1 0|              @ MaxSAT
          p gcnf 2 1 1|{1} 1 2 0|             @ GCNF
          {0} 1 2 0|                          @ GCNF
          k 2 1 2 0|                          @ cardinality
          soft: 6 ;|[2] +1 x1 >= 1 ;|         @ OPB
          ccc-map 1 1 0|p cnf 1 1|1 0|        @ a map
          c by MiniSat|UNSATISFIABLE|         @ solver's output
          s SATISFIABLE|v 1 0|                @ solver's output
          """)
  void theMessageNamesTheCauseEvenUnderForce(String text, String cause) {
    assertRefused(new DimacsFormat(), bytes(text), true, cause);
    assertRefused(new IcnfFormat(), bytes(text), true, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "504b0304, zip",
    "377abcaf271c, 7-Zip",
    "04224d18, lz4",
    "4c5a495001, lzip",
    "255044462d, document",
    "610205006100, binary proof",
    "6420040061, binary proof",
    "6100, binary proof",
    "6169672031203120302031203000, AIGER",
    "0000000000, zero bytes",
    "3120300a0000, zero bytes",
    "3120300afffe32002000, zero bytes"
  })
  void binaryFilesAreNamed(String hex, String cause) {
    assertRefused(new DimacsFormat(), HexFormat.of().parseHex(hex), true, cause);
  }

  @Test
  void aTarArchiveIsNoComment() {
    String tar = "clean.cnf" + "\0".repeat(248) + "ustar\0" + "\0".repeat(249) + "c|1 0|";
    assertRefused(new DimacsFormat(), bytes(tar), true, "tar archive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "p cnf 3 5|1 2 0|-2 3 0|; declares 5 clauses but the file has 2; [1, 2][-2, 3]",
        "p cnf 3 5|1 2 0|-2; declares 5 clauses but the file has 2; [1, 2][-2]",
        "p cnf 3 1|1 2 0|-2; line 3: the last clause has no final 0; [1, 2][-2]",
        "1 2 0|-2; the last clause has no final 0; [1, 2][-2]",
        "c soft|3 1 2 0|5 -1 0|; MaxSAT; [3, 1, 2][5, -1]",
        "1 -2 0|1 1 2 0|; MaxSAT; [1, -2][1, 1, 2]",
        "0 1 0|; MaxSAT; [][1]",
        "p inccnf|1 2 0|a -2; the last cube has no final 0; [1, 2]a[-2]",
        "p cnf 3 1|1 2 0|0|; line 3: this 0 is either stray; [1, 2][]",
      })
  void aDoubtfulFileNeedsForce(String text, String cause, String forced) throws IOException {
    assertRefused(new IcnfFormat(), bytes(text), false, cause);
    assertRefused(new IcnfFormat(), bytes(text), false, "--force");
    Content content = Content.read(new IcnfFormat(), Content.trickle(bytes(text)), true);
    assertEquals(forced, content.toString());
    assertTrue(content.warnings.toString().contains(cause), content.warnings::toString);
  }

  @Test
  void eachFormatRefusesWhatItCannotHold() {
    assertRefused(new DimacsFormat(), bytes("p inccnf|1 0|"), true, "ccc conquer");
    assertRefused(new DimacsFormat(), bytes("1 0|a 1 0|"), true, "ccc conquer");
    assertRefused(new CubesFormat(), bytes("a 1 0|2 0|"), true, "line 2, column 1: a cube file");
    assertRefused(new CubesFormat(), bytes("p cnf 1 0|"), true, "this is a formula");
    assertRefused(new IcnfFormat(), bytes("a 1|a 2 0|"), true, "the cube before it has no final 0");
  }

  @Test
  void placesAreRightAcrossBuffersAndLineEnds() {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = ("1 -22 0" + lineEnd).repeat(30_000) + "\ufeff1\u00a0?";
      assertRefused(new DimacsFormat(), bytes(text), false, "line 30001, column 3: '?'");
    }
  }

  @Test
  void noCutOfAFileIsReadInSilence() {
    byte[] file = bytes("c title|p cnf 120 3|1 -120 0|-20 10 0|100 7 0");
    for (int length = 0; length < file.length; length++) {
      try {
        Content content = Content.read(new DimacsFormat(), Arrays.copyOf(file, length));
        assertEquals(3, content.lines.size());
        assertEquals(1, content.warnings.size());
      } catch (IOException e) {
        assertInstanceOf(InputException.class, e);
      }
    }
  }

  @Test
  void damagedTextIsReadOrRefusedInOnePrintableLine() {
    Trials.run(
        3000,
        random -> {
          byte[] file = bytes("c x|p cnf 12 2|1 -12 0|3\u30000|%|0|a 1 0|");
          for (int i = random.nextInt(4); i >= 0; i--) {
            int other = random.nextBoolean() ? random.nextInt() : file[random.nextInt(file.length)];
            file[random.nextInt(file.length)] = (byte) other;
          }
          try {
            Content.read(new IcnfFormat(), Arrays.copyOf(file, random.nextInt(file.length)));
          } catch (InputException e) {
            assertTrue(e.getMessage().matches("[ -~]+"), e.getMessage());
          }
        });
  }

  private static void assertRefused(
      FormulaFormat format, byte[] file, boolean force, String cause) {
    String message =
        assertThrows(
                InputException.class,
                () -> Content.read(format, new ByteArrayInputStream(file), force))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
