package org.cubeandconquer.proof.pieces;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.SolverException;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts say what the real checkers were seen to say. */
@DisabledOnOs(OS.WINDOWS)
class OutsideCheckerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo s VERIFIED UNSAT|true",
        "echo s VERIFIED; echo c done; exit 20|true",
        "echo c VERIFIED; echo c verification time = 0.12 secs|true",
        "exit 0|false",
        "exit 20|false",
        "echo c NOT VERIFIED|false",
        "echo c VERIFIED; echo c NOT VERIFIED|false",
        "echo c VERIFIED; echo s NOT VERIFIED|false",
        "echo c VERIFIED; exit 1|false",
        "echo c VERIFIED 3 lemmas|false",
        "echo s UNSATISFIABLE; exit 20|false"
      })
  void onlyAYesCounts(String script, boolean yes) throws IOException {
    PieceFolder folder = PieceFolder.create();
    boolean accepted;
    try {
      accepted =
          new OutsideChecker(List.of("sh", "-c", script), Limits.NONE.start()).accepts(folder);
    } catch (SolverException refusal) {
      accepted = false;
    } finally {
      folder.delete();
    }
    assertEquals(yes, accepted);
  }
}
