package org.cubeandconquer.icnf;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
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

  @Test
  void aRunOfZeroBytesGivesAShortMessage() throws IOException {
    assertFalse(
        FormatFuzzer.examine(new DimacsFormat(), Content.bytes("1 2 0|" + "\0".repeat(50))));
  }
}
