package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.RunListener;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Short turns make a small formula's search long enough to tune. */
class TuningTest {
  private static final Formula RANDOM = Formulas.uniform(3, 170, 770, new Random(1));
  private static final Map<String, String> GOOD = Map.of("split", "new-clauses");

  private final List<String> winners = new ArrayList<>();

  /** Splits where lookahead sees the least, and leaves all cubes to the tree. */
  private CccBuilder withABadSplit() {
    RunListener listener =
        new RunListener() {
          @Override
          public void notice(String sentence) {
            if (sentence.startsWith("tuned: ")) {
              winners.add(sentence);
            }
          }
        };
    return RandomSetup.plain(Mode.AUTO, 1)
        .listener(listener)
        .split(probe -> 1 / (1 + probe.weightedNewClauses()))
        .set("lookahead.standard.subtree-size", "0")
        .set("conquer.trials.conflicts", "3")
        .set("predictor.adaptive.hedge", "0")
        .set("predictor.adaptive.seconds", "100");
  }

  private static long work(CccBuilder builder) {
    return builder.build().solve(RANDOM).statistics().require("search.work");
  }

  @Test
  void aBetterCandidateTakesOverAndIsNamed() {
    long alone = work(withABadSplit());
    long tuned = work(withABadSplit().candidate(GOOD));

    assertFalse(winners.get(0).contains("--split"), winners.toString());
    assertTrue(winners.get(1).contains("--split new-clauses"), winners.toString());
    assertTrue(tuned < 0.7 * alone, tuned + " against " + alone);
  }

  @Test
  void theJournalKeepsTheWinner(@TempDir Path folder) {
    Ccc ccc = withABadSplit().candidate(GOOD).build().withJournal(folder);
    long most = work(withABadSplit().candidate(GOOD)) * 3 / 4;
    ccc.solve(RANDOM, Limits.NONE.withWork(most));
    Outcome resumed = ccc.solve(RANDOM, Limits.NONE.withWork(1));

    assertEquals(0, resumed.statistics().get("tuning.runs"));
    assertTrue(winners.get(1).contains("--split new-clauses"), winners.toString());
    assertEquals(winners.get(1), winners.get(2));
  }

  /** The journal is as 1.2.0 wrote it, and is never made anew. */
  @Test
  void aStoredWinnerCarriesOn(@TempDir Path folder) throws IOException {
    Path stored = Path.of("src/test/resources/journals/version-1/tuned");
    for (String file : List.of("ccc.journal", "ccc.proof")) {
      Files.copy(stored.resolve(file), folder.resolve(file));
    }
    Ccc ccc = withABadSplit().candidate(GOOD).build().withJournal(folder);
    ccc.solve(RANDOM, Limits.NONE.withWork(1));
    assertTrue(winners.get(0).contains("--split new-clauses"), winners.toString());
    assertInstanceOf(Result.Unsatisfiable.class, ccc.solve(RANDOM).result());
  }

  /** The user's branching is blind, so that the candidate's CDCL solver takes over. */
  @Test
  void proofsAndChecksHoldWhenSolversAreReplaced() {
    Trials.run(
        5,
        random -> {
          Formula formula = Formulas.uniform(3, 150, 680, random);
          CccBuilder builder =
              withABadSplit()
                  .threads(1 + random.nextInt(3))
                  .set("conquer.trials.conflicts", "50")
                  .branching(search -> 1)
                  .candidate(Map.of("branching", "vsids"));
          builder.tuning = RandomSetup.tuning(0, 8, 5000);
          Oracle.assertAnswer(formula, builder.build().withVerification().solve(formula).result());
          Oracle.solveChecked(builder, formula);
        });
    assertTrue(winners.stream().anyMatch(flags -> flags.contains("vsids")), winners.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "simplifier, none, cannot change the simplifier provider",
    "split, typo, no split provider called 'typo'",
    "cdcl.standard.decay, 7, decay"
  })
  void aWrongCandidateIsRefusedBeforeTheRun(String key, String value, String cause) {
    CccBuilder builder = Ccc.builder().candidate(Map.of(key, value));
    String message = assertThrows(IllegalArgumentException.class, builder::build).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
