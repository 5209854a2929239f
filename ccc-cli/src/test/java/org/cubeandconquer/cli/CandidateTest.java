package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidateTest extends InFolder {
  /** The chosen options cripple lookahead, so the candidate must take over. */
  @Test
  void theWinnerIsPrintedAsFlagsThatTheCommandTakes() throws IOException {
    Path formula = write(Formulas.uniform(3, 290, 1330, new Random(1)));
    Run run =
        Run.of(
                formula,
                "--threads=1",
                "--no-tuning",
                "--set=predictor.adaptive.hedge=0",
                "--set=predictor.adaptive.seconds=100",
                "--set=lookahead.standard.subtree-size=0",
                "--set=lookahead.standard.candidates=1",
                "--candidate",
                "--set lookahead.standard.candidates=50 --set lookahead.standard.subtree-size=1000")
            .unsatisfiable();
    List<String> tuned = run.lines("c tuned: ");
    assertEquals(1, tuned.size(), run.toString());
    assertTrue(tuned.get(0).contains("subtree-size=1000"), run.toString());

    List<Object> words = new ArrayList<>(List.of(formula, "--threads=1"));
    words.addAll(List.of(tuned.get(0).substring("c tuned: ".length()).split(" ")));
    assertEquals("", Run.of(words.toArray()).unsatisfiable().err());
  }

  @ParameterizedTest
  @CsvSource({
    "--split typo, typo",
    "--threads 2, --threads",
    "--simplifier none, simplifier",
    "--set cdcl.standard.decay=7, decay"
  })
  void aWrongCandidateIsRefusedWithItsCause(String candidate, String cause) throws IOException {
    Run.of(write("tiny.cnf", TINY), "--candidate", candidate).fails(cause);
  }
}
