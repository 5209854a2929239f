package org.cubeandconquer.icnf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.cubeandconquer.api.InputException;
import org.cubeandconquer.api.spi.FormulaFormat;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** The fuzzer's checks on a few thousand damaged files. */
class DamagedFilesTest {
  private static final List<String> FILES =
      List.of(
          "c a comment|p cnf 3 3|1 -2 0|2 3 0|-1 0|%|0|",
          "p inccnf|1 -2 0|a 1 0|2 3 0|a -1 2 0|", "a 1 0|a -1 2 0|a -1 -2 0|");

  private int accepted;
  private int refused;

  @Test
  void aDamagedFileIsReadOneWayOrRefusedInOneLine() {
    Trials.run(
        1000,
        random -> {
          byte[] file = Content.bytes(FILES.get(random.nextInt(FILES.size())));
          for (int i = random.nextInt(3); i >= 0; i--) {
            file[random.nextInt(file.length)] =
                random.nextBoolean() ? file[random.nextInt(file.length)] : (byte) random.nextInt();
          }
          for (FormulaFormat format :
              List.of(new DimacsFormat(), new IcnfFormat(), new CubesFormat())) {
            if (FormatFuzzer.examine(format, file)) {
              accepted++;
            } else {
              refused++;
            }
          }
        });
    assertTrue(accepted > 0 && refused > 0);
  }

  /** Only plain lines that end in a bare line feed take the reader's short cut. */
  @Test
  void lineEndsChangeNeitherTheClausesNorTheMessages() {
    List<String> tokens =
        List.of("0", "-0", "00", "1", "-2", "03", "4", "-", "", "c", "%", "a", "4294967297", "1x");
    Trials.run(
        1000,
        random -> {
          StringBuilder text = new StringBuilder("p cnf 3 4|");
          for (int line = 0; line < 4; line++) {
            for (int i = random.nextInt(4); i > 0; i--) {
              boolean odd = random.nextInt(8) == 0;
              text.append(odd ? tokens.get(random.nextInt(tokens.size())) : i - 4).append(' ');
            }
            text.append(random.nextInt(8) == 0 ? "|" : "0|");
          }
          String file = text.toString();
          assertEquals(outcome(file.replace("|", "\r|")), outcome(file), file);
        });
    assertTrue(accepted > 0 && refused > 0);
  }

  private String outcome(String file) throws IOException {
    try {
      Content content = Content.read(new DimacsFormat(), Content.bytes(file));
      accepted++;
      return content.toString() + content.warnings;
    } catch (InputException refusal) {
      refused++;
      return refusal.getMessage();
    }
  }

  @Test
  void aRunOfZeroBytesGivesAShortMessage() throws IOException {
    assertFalse(
        FormatFuzzer.examine(new DimacsFormat(), Content.bytes("1 2 0|" + "\0".repeat(50))));
  }
}
