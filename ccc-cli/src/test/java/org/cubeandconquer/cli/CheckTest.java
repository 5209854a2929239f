package org.cubeandconquer.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

/** How {@code ccc check} settles a proof's format. */
class CheckTest extends InFolder {
  private Path formula() throws IOException {
    StringBuilder everyClause = new StringBuilder("p cnf 6 17\n5 6 0\n");
    for (int signs = 0; signs < 16; signs++) {
      for (int variable = 1; variable <= 4; variable++) {
        everyClause.append((signs >> (variable - 1) & 1) == 0 ? variable : -variable).append(' ');
      }
      everyClause.append("0\n");
    }
    return write("formula.cnf", everyClause.toString());
  }

  /** Its first lemma also has the form of an SR step, which is wrong. */
  private static String drat() {
    return "1 1 1 2 3 4 5 0\n1 2 3 0\n1 2 0\n1 3 0\n1 0\n2 3 0\n2 0\n3 0\n0\n";
  }

  @Test
  void aPackedFileOfAnySizeIsReadAgainAfterAWrongGuess() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file("proof.gz")))) {
      out.write(("c " + "-".repeat(17 << 20) + "\n" + drat()).getBytes(US_ASCII));
    }
    Run.of("check", formula(), file("proof.gz")).says("VERIFIED", 0);
  }

  @Test
  void theFlagNamesTheFormat() throws IOException {
    Path proof = write("proof", drat());
    assertEquals(
        new Run(0, "s VERIFIED\n", ""),
        Run.of("check", "-q", formula(), proof, "--proof-format", "drat"));
    Run.of("check", formula(), proof, "--set", "checker.drat.format=sr").says("NOT VERIFIED", 1);
    Run.of("check", formula(), write("other", "1 2 3 0 1 2 0\n"), "--proof-format", "lrat")
        .says("NOT VERIFIED", 1);
    Run.of("check", formula(), proof, "--proof-format", "frat").fails("sr or lrat");
  }

  /** Release 1.1.0 took these names and ignored them. */
  @Test
  void theNameOfAFormatThatIsWrittenChangesNoVerdict() throws IOException {
    Path formula = write(Formulas.pigeonhole(5));
    for (String written : List.of("binary", "text", "sr", "lrat")) {
      Run.of(formula, "--proof", file("p"), "--proof-format", written).unsatisfiable();
      for (String named : List.of("binary", "text", "sr")) {
        Run.of("check", formula, file("p"), "--proof-format", named).says("VERIFIED", 0);
      }
    }
    Run.of("check", formula(), write("p", drat()), "--proof-format", "sr").says("VERIFIED", 0);
  }
}
