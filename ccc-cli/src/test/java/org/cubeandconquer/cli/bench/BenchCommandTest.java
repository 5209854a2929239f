package org.cubeandconquer.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.cubeandconquer.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole races, mostly between shell scripts that play solvers. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class BenchCommandTest {
  private static final String RIGHT = "echo s SATISFIABLE; echo v 1; echo v -2 0; exit 10";

  @TempDir Path dir;
  private Path formulas;
  private Path race;

  @BeforeEach
  void writeAFormula() throws IOException {
    formulas = Files.createDirectory(dir.resolve("formulas"));
    race = dir.resolve("the race");
    Files.writeString(formulas.resolve("a.cnf"), "p cnf 2 2\n1 2 0\n-2 0\n");
  }

  @Test
  void racesOurOwnSolver() throws IOException {
    Files.writeString(formulas.resolve("b.cnf"), "p cnf 1 2\n1 0\n-1 0\n");
    String table = bench("--solver", "ours=ccc --mode cdcl --threads 1");
    assertEquals(List.of(BenchOutcome.SAT, BenchOutcome.UNSAT), outcomes());
    assertTrue(table.contains(" 2/2 |"), table);
    assertEquals(2, CountsFile.read(race, "conflicts", runs()).values().size());
    assertTrue(CountsFile.read(race, "", runs()).names().contains("cdcl.conflicts"));
    try (Stream<Path> files = Files.list(race)) {
      assertEquals(
          List.of("cactus.svg", "counts.csv", "report.html", "results.csv"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SAT, " + RIGHT,
    "SAT, printf 's SATISFIABLE\\r\\nv 1 0\\r\\n'",
    "SAT_UNCHECKED, echo SATISFIABLE; exit 10",
    "UNSAT, exit 20",
    "UNKNOWN, echo c s UNSATISFIABLE; echo s UNKNOWN",
    "ERROR, echo s UNSATISFIABLE; exit 1"
  })
  void judgesARun(BenchOutcome expected, String script) throws IOException {
    bench("--solver", solver("x", script));
    assertEquals(List.of(expected), outcomes());
  }

  @Test
  void aRunEndsAtTheLimit() throws IOException {
    bench("--solver", solver("x", "echo s UNSATISFIABLE; sleep 100"), "--time-limit", "0.1");
    assertEquals(List.of(BenchOutcome.TIMEOUT), outcomes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo s SATISFIABLE; echo v 1 2 0",
        "echo s SATISFIABLE; echo v 1 -1 -2 0",
        "echo s SATISFIABLE; echo v 1",
        "echo s SATISFIABLE; exit 20"
      })
  void aWrongAnswerStopsTheRaceAndStaysOnRecord(String script) throws IOException {
    String[] flags = {"--solver", solver("liar", script), "--solver", solver("next", RIGHT)};
    assertRefused("WRONG ANSWER on a from liar (seed 0)", flags);
    assertRefused("WRONG ANSWER on a from liar (seed 0)", flags);
    assertEquals(List.of("liar 0"), calls());
    assertTrue(Files.readString(race.resolve("logs/a-liar-0.out")).startsWith("s SATISFIABLE"));
  }

  @Test
  void aDisagreementStopsTheRace() throws IOException {
    assertRefused(
        "DISAGREEMENT on a: x (seed 0) gave a model that holds, but y (seed 0) said UNSATISFIABLE",
        "--solver",
        solver("x", RIGHT),
        "--solver",
        solver("y", "exit 20"),
        "--seeds",
        "2");
    assertEquals(List.of("x 0", "y 0"), calls());
    assertFalse(Files.exists(race.resolve("report.html")));
  }

  @Test
  void solversTakeTurnsAndResumeAfterAHalfWrittenLine() throws IOException {
    String[] flags = {
      "--solver", solver("x", RIGHT), "--solver", solver("y", RIGHT), "--seeds", "2"
    };
    bench(flags);
    assertEquals(List.of("x 0", "y 0", "y 1", "x 1"), calls());
    String csv = Files.readString(race.resolve("results.csv"));
    Files.writeString(race.resolve("results.csv"), csv.substring(0, csv.length() - 9));
    bench(flags);
    assertEquals(List.of("x 0", "y 0", "y 1", "x 1", "x 1"), calls());
    assertEquals(Collections.nCopies(4, BenchOutcome.SAT), outcomes());
  }

  @Test
  void aRunThatFailedIsMadeAgain() throws IOException {
    bench("--solver", "x=false");
    bench("--solver", solver("x", RIGHT));
    assertEquals(List.of(BenchOutcome.SAT), outcomes());
  }

  @Test
  void refusesToMixUnlikeRuns() throws IOException {
    String x = solver("x", RIGHT);
    bench("--solver", x);
    assertRefused("have a --time-limit of 60", "--solver", x, "--time-limit", "5");
    assertRefused("choose a new name", "--solver", x + " --fast");
    Files.writeString(formulas.resolve("a.cnf"), "p cnf 2 2\n1 2 0\n1 0\n");
    assertRefused("another formula named a", "--solver", x);
  }

  @Test
  void solversGetPlainDimacsAndAnEmptyFolder() throws IOException {
    Files.createDirectory(formulas.resolve("sub"));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(formulas.resolve("sub/b, \"c\".CNF.gz")))) {
      out.write("c hello\r\np cnf 2 1\r\n1\r\n0\r\n".getBytes(UTF_8));
    }
    Files.writeString(formulas.resolve("._a.cnf"), "not a formula");
    Path seen = dir.resolve("seen");
    bench(
        "--solver",
        solver("x", "mkdir \"$2/new\" && cat \"$3\" >'" + seen + "' && exit 10") + " {tmp}");
    assertEquals("p cnf 2 1\n1 0\n", Files.readString(seen));
    assertEquals(List.of("a", "sub/b, \"c\""), runs().stream().map(BenchRun::formula).toList());
    assertEquals(Collections.nCopies(2, BenchOutcome.SAT_UNCHECKED), outcomes());
  }

  @Test
  void reportsAgainWithoutRunning() throws IOException {
    bench(
        "--solver",
        solver("first", RIGHT + "\n"),
        "--solver",
        solver("second", "echo c propagations: 77 x"));
    assertEquals(77, runs().get(1).propagations());
    String table = Run.of("bench", "-o", race, "--only", "second").out();
    assertTrue(table.contains("second") && !table.contains("first"), table);
    assertEquals(2, calls().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "conflicts; 72; c conflicts:         72      0.00 per second",
        "conflicts; 55; c Conflicts      : 55       (Analyzed: 55)",
        "Cubes cut off; 3; c cubes cut off       3",
        "process-time; 0.25; c process-time: 0.25 seconds",
        "my.steps; 1,500; c my.steps: 1.5e3"
      })
  void ranksAfterwardsByTheLastCountThatWasPrinted(String name, String cell, String line)
      throws IOException {
    String script = "echo 'c " + name + ": 1'; echo '" + line + "'; echo 'c " + name + ": 2K'; ";
    bench("--solver", solver("x \"y\"", script + RIGHT));
    String table = Run.of("bench", "-o", race, "--rank-by", name).out();
    assertTrue(table.contains("SAT | " + Strings.padStart(cell, 5, ' ') + " |"), table);
    assertEquals(1, calls().size());
  }

  @Test
  void readsTheFileThatFollowsStatsIfItIsOurs() throws IOException {
    String json = "{\"seed\": 9, \"counts\": {\"split.mine.calls\": 123}, \"seconds\": {\"a\": 1}}";
    String table =
        bench(
            "--solver",
            solver("x", "echo '" + json + "' >\"$3\"; " + RIGHT) + " --stats {tmp}/s.json",
            "--solver",
            solver("y", RIGHT) + " --stats",
            "--rank-by",
            "split.mine.calls");
    assertTrue(table.contains("| a       |    SAT | 123 |   ? |"), table);
    assertEquals(Set.of("split.mine.calls"), CountsFile.read(race, "", runs()).names());
    Run wrong = Run.of("bench", "-o", race, "--rank-by", "calls");
    assertTrue(wrong.err().contains("no run has a count called 'calls'; try split.mine.calls"));
  }

  @Test
  void theCountsOfADeletedRunDoNotGoToTheNext() throws IOException {
    String[] flags = {"--solver", solver("x", "echo c old: 1; echo c new: 1; " + RIGHT)};
    bench(flags);
    Path counts = race.resolve("counts.csv");
    String stale = Files.readString(counts).replaceAll(",0,[\\d.]+,", ",0,99.000,");
    Files.writeString(counts, stale + "a,x,0,1.2");
    Files.writeString(race.resolve("results.csv"), Csv.HEADER + "\n");
    bench("--solver", solver("x", "echo c new: 2; " + RIGHT));
    CountsFile.Column column = CountsFile.read(race, "new", runs());
    assertEquals(
        new CountsFile.Column(Map.of(runs().get(0), 2.0), new TreeSet<>(Set.of("new"))), column);
  }

  /** Releases 1.0.0 and 1.1.0 wrote this file, and no counts. */
  @Test
  void resumesARaceOfAnEarlierRelease() throws IOException {
    String old =
        """
        formula,solver,seed,outcome,seconds,cpu_seconds,peak_bytes,propagations,time_limit,fingerprint,command
        a,old,0,SAT_UNCHECKED,0.012,,,7,60.0,2-2-1d1bbd,sh -c 'echo c propagations: 7; exit 10'
        """;
    Path csv = Files.writeString(Files.createDirectory(race).resolve("results.csv"), old);
    assertTrue(Run.of("bench", "-o", race).out().contains("| a       |    SAT | 0.01 |"));
    assertTrue(Run.of("bench", "-o", race, "--rank-by", "x").err().contains("has no counts"));
    String table =
        bench(
            "--solver",
            "old=sh -c 'echo c propagations: 7; exit 10'",
            "--seeds",
            "2",
            "--rank-by",
            "propagations");
    assertTrue(table.contains("| a       |    SAT |   7 |"), table);
    assertTrue(Files.readString(csv).startsWith(old + "a,old,1,SAT_UNCHECKED,"));
  }

  @Test
  void aBadFormulaStopsTheRaceBeforeItStarts() throws IOException {
    Files.writeString(formulas.resolve("z.cnf"), "p cnf 2 2\n1 2 0\n");
    String x = solver("x", RIGHT);
    assertRefused("z.cnf", "--solver", x);
    assertFalse(Files.exists(race));
  }

  @Test
  void leavesAForeignFileAlone() throws IOException {
    Path csv = Files.writeString(Files.createDirectory(race).resolve("results.csv"), "mine");
    assertRefused("was not written by ccc bench", "--solver", "x=true");
    assertEquals("mine", Files.readString(csv));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "--solver takes NAME=COMMAND; --solver; kissat",
        "--solver takes NAME=COMMAND; --solver; kissat --seed=1",
        "--solver takes NAME=COMMAND; --solver; y=",
        "a quote is not closed; --solver; y=sh -c 'exit",
        "needs a shell; --solver; y=cat {file} | kissat",
        "two solvers are named x; --solver; x=false",
        "no-such-solver; --solver; y=./no-such-solver",
        "--time-limit takes; --time-limit; NaN",
        "--time-limit takes; --time-limit; 0",
        "--seeds takes; --seeds; 0",
        "--only names y; --only; y",
        "no run has a count called 'steps'; --rank-by; steps"
      })
  void namesAMistake(String message, String flag, String value) {
    assertRefused(message, "--solver", "x=true", flag, value);
  }

  /** Returns the entry of a script that notes each call of it. */
  private String solver(String name, String script) throws IOException {
    String note = "echo " + name + " $1 >>'" + dir.resolve("calls") + "'\n";
    return name + "=sh '" + Files.writeString(dir.resolve(name), note + script) + "' {seed}";
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(dir.resolve("calls"));
  }

  private List<BenchRun> runs() throws IOException {
    return ResultsFile.read(race.resolve("results.csv"));
  }

  private List<BenchOutcome> outcomes() throws IOException {
    return runs().stream().map(BenchRun::outcome).toList();
  }

  private void assertRefused(String part, String... flags) {
    Run run = run(flags);
    assertEquals(1, run.status(), run.toString());
    String message = Iterables.getLast(run.err().lines().toList());
    assertTrue(message.startsWith("ccc: error: ") && message.contains(part), message);
    assertFalse(message.contains("internal error"), message);
  }

  private String bench(String... flags) {
    Run run = run(flags);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  private Run run(String... flags) {
    return Run.of(
        Stream.concat(Stream.of("bench", formulas, "-o", race), Stream.of(flags)).toArray());
  }
}
