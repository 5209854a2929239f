package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class JournalTest extends InFolder {
  /** It takes a process a second or more. */
  private static final Formula LONGER = Formulas.uniform(3, 230, 1035, new Random(1));

  @Test
  void aRunThatIsKilledAgainAndAgainEndsInOneProof() throws Exception {
    Path formula = write(LONGER);
    killAndFinish(formula, "--mode=cc", "--journal", file("j"), "--proof", file("proof"));
    Run.of("check", formula, file("proof")).says("VERIFIED", 0);
  }

  @Test
  void whatWasVerifiedBeforeAKillStaysVerified() throws Exception {
    Run last = killAndFinish(write(LONGER), "--mode=cc", "--journal", file("j"), "--verify");
    assertEquals(1, last.lines("c verified").size(), last.out());
  }

  /** Kills one start after another, until two of them have found a checkpoint of those before. */
  private Run killAndFinish(Object... words) throws Exception {
    Random random = new Random(7);
    while (!startAndKill(words, 1, 0).lines("s ").isEmpty()) {
      // The kill came too late, so there would be nothing to resume.
      MoreFiles.deleteRecursively(file("j"), RecursiveDeleteOption.ALLOW_INSECURE);
    }
    for (int resumed = 0; resumed < 2; ) {
      resumed += resumes(startAndKill(words, 1 + random.nextInt(2), random.nextInt(300))) ? 1 : 0;
    }
    Run last = Run.of(words).unsatisfiable();
    assertTrue(resumes(last), last.out());
    return last;
  }

  /** Kills a start some milliseconds after it has added to the journal, unless it has ended. */
  private Run startAndKill(Object[] words, int threads, int millis) throws Exception {
    File journal = file("j/ccc.journal").toFile();
    long before = journal.length();
    ProcessBuilder builder = start("-Xmx200m", words);
    builder.command().add("--threads=" + threads);
    Process process =
        builder.redirectErrorStream(true).redirectOutput(file("out").toFile()).start();
    try {
      Waiting.until(() -> !process.isAlive() || journal.length() > before);
      process.waitFor(millis, TimeUnit.MILLISECONDS);
    } finally {
      process.destroyForcibly().waitFor();
    }
    Run run = new Run(process.exitValue(), Files.readString(file("out")), "");
    assertFalse(run.out().contains("ccc: error"), run.out());
    return run;
  }

  private static boolean resumes(Run run) {
    return run.lines("c ").stream().anyMatch(line -> line.contains("the journal"));
  }

  @Test
  void aFinishedJournalGivesItsAnswerWithoutASearch() throws IOException {
    Object[] words = {write(UNSATISFIABLE), "--journal", file("j"), "--stats", file("stats")};
    Run.of(words).unsatisfiable();
    assertNotEquals("0", json(file("stats")).getOrDefault("/counts/cdcl.conflicts", "0"));
    Run.of(words).unsatisfiable();
    assertEquals("0", json(file("stats")).getOrDefault("/counts/cdcl.conflicts", "0"));
    assertEquals(file("j").toString(), json(file("stats")).get("/journal"));
  }

  @Test
  void aJournalOfAnotherFormulaIsRefusedByName() throws IOException {
    Run.of(write(SATISFIABLE), "--journal", file("j")).satisfies(SATISFIABLE);
    Run.of(write("tiny.cnf", TINY), "--journal", file("j")).fails(file("j").toString());
    Run.of(write(SATISFIABLE), "--journal", file("j")).satisfies(SATISFIABLE);
  }

  @Test
  void noOutputMayLieInAJournal() throws IOException {
    Path tiny = write("tiny.cnf", TINY);
    Path journal = file("j");
    Run.of(tiny, "--journal", journal, "--stats", journal).fails("the journal");
    Run.of(tiny, "--journal", journal, "--proof", journal.resolve("p")).fails("the journal");
    assertFiles("tiny.cnf");
    Run.of(tiny, "--journal", journal).says("SATISFIABLE", 10);
    try (Stream<Path> files = Files.list(journal)) {
      Path link = Files.createSymbolicLink(file("link"), files.findFirst().orElseThrow());
      Run.of(tiny, "--journal", journal, "--report", link).fails("the journal");
      Run.of("merge", journal, "--proof", link).fails("the journal");
    }
  }

  @Test
  void mergeNamesTheShardsOwedAndThenJoinsTheirProofs() throws IOException {
    Path formula = cube(UNSATISFIABLE);
    Run shard = shard(2, 5, "--proof", file("proof")).unknown();
    assertTrue(shard.out().contains(file("proof") + " is not written"), shard.out());
    assertEquals(
        "c shards owed: 1,3-5\ns UNKNOWN\n",
        Run.of("merge", file("j2"), "-q", "--proof", file("proof"), "--stats", file("stats"))
            .out());
    assertEquals("1,3-5", json(file("stats")).get("/owed"));
    assertEquals("shards-owed", json(file("stats")).get("/reason"));
    assertFalse(Files.exists(file("proof")));
    for (int number : new int[] {1, 3, 4, 5}) {
      shard(number, 5, "--proof", file("proof")).unknown();
    }
    Run.of(
            "merge",
            file("j5"),
            file("j1"),
            file("j2"),
            file("j3"),
            file("j4"),
            "--proof",
            file("proof"))
        .unsatisfiable();
    Run.of("check", formula, file("proof")).says("VERIFIED", 0);
  }

  @Test
  void aListThatIsCutShortIsRefutedOnlyAsPartial() throws IOException {
    write("formula.cnf", "p cnf 3 2\n1 2 0\n1 -2 0\n");
    write("cubes", "a -1 3 0\n");
    shard(1, 1).unknown();
    assertTrue(Run.of("merge", file("j1")).unknown().out().contains("do not cover"));
    Files.move(file("j1"), file("whole"));
    shard(1, 1, "--partial").unknown();
    assertTrue(Run.of("merge", file("j1")).unsatisfiable().out().contains("may have other models"));
  }

  @Test
  void mergeGivesTheModelThatAShardFound() throws IOException {
    Formula formula = Formulas.uniform(3, 150, 570, new Random(1));
    cube(formula);
    assertTrue(Math.max(shard(1, 2).status(), shard(2, 2).status()) == 10);
    Run.of("merge", file("j1"), file("j2")).satisfies(formula);
  }

  @Test
  void mergeRefusesShardsOfDifferentJobs() throws IOException {
    cube(UNSATISFIABLE);
    shard(1, 2).unknown();
    shard(2, 3).unknown();
    Run.of("merge", file("j1"), file("j2")).fails(file("j2").toString());
  }

  private Path cube(Formula formula) throws IOException {
    Path path = write(formula);
    Run.of("cube", path, "-o", file("cubes"), "--mode=cc", "--depth=3", "--cubes-only").unknown();
    return path;
  }

  private Run shard(int number, int count, Object... more) {
    Stream<Object> words =
        Stream.of(
            "conquer",
            file("formula.cnf"),
            "--cubes",
            file("cubes"),
            "--shard",
            number + "/" + count,
            "--journal",
            file("j" + number));
    return Run.of(Stream.concat(words, Arrays.stream(more)).toArray());
  }
}
