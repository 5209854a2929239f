package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.Ccc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what the command of each release wrote. The script beside those files says how they were
 * made; they are never made anew.
 */
@ParameterizedClass
@MethodSource("versions")
class ReleasesTest extends InFolder {
  private static final Path RELEASES = Path.of("src/test/resources/releases");
  private static final Path UNSAT = RELEASES.resolve("unsatisfiable.cnf");
  private static final Path LONGER = RELEASES.resolve("longer.cnf");
  private static final Path SAT = RELEASES.resolve("satisfiable.cnf");

  private final String version;

  ReleasesTest(String version) {
    this.version = version;
  }

  /** Returns the releases in the changelog, less the one that is being built. */
  static List<String> versions() throws IOException {
    String own = Files.readString(Path.of("pom.xml")).split("</?version>", -1)[1];
    return Files.readAllLines(Path.of("../CHANGELOG.md")).stream()
        .filter(line -> line.matches("## \\d+\\.\\d+\\.\\d+\\b.*"))
        .map(line -> line.split(" ", -1)[1])
        .filter(version -> !version.equals(own.replace("-SNAPSHOT", "")))
        .toList();
  }

  private Path stored(String name) {
    return RELEASES.resolve(version).resolve(name);
  }

  /** Returns a copy of a journal, since opening one may write to it. */
  private Path journal(String name) throws IOException {
    Files.createDirectory(file(name));
    for (String part : List.of("ccc.journal", "ccc.proof")) {
      Files.copy(stored(name).resolve(part), file(name).resolve(part));
    }
    return file(name);
  }

  private Run run(Object... words) {
    Stream<Object> more = Stream.of("--threads=1", "--stats", file("stats"));
    return Run.of(Stream.concat(Stream.of(words), more).toArray());
  }

  private String count(String name) throws IOException {
    return json(file("stats")).getOrDefault("/counts/" + name, "0");
  }

  private static Formula satisfiable() throws IOException {
    return Ccc.create().read(SAT);
  }

  @Test
  void itsProofsAreChecked() throws IOException {
    for (String proof : List.of("text.drat.gz", "proof.lrat.xz", "binary.drat")) {
      run("check", UNSAT, stored(proof)).says("VERIFIED", 0);
      run("check", SAT, stored(proof)).says("NOT VERIFIED", 1);
    }
    run("check", UNSAT, stored("binary.drat"), "--lrat", file("lrat")).says("VERIFIED", 0);
    assertKeepsTheKeysOf("check.json");
  }

  @Test
  void itsFinishedJournalsGiveTheirAnswersWithoutASearch() throws IOException {
    run(UNSAT, "--journal", journal("refuted"), "--proof", file("proof")).unsatisfiable();
    assertEquals("0", count("cdcl.conflicts"));
    run("check", UNSAT, file("proof")).says("VERIFIED", 0);
    run(SAT, "--journal", journal("satisfied")).satisfies(satisfiable());
    assertEquals("0", count("cdcl.decisions"));
  }

  @Test
  void itsUnfinishedJournalEndsInOneProof() throws IOException {
    run(LONGER, "--journal", journal("unfinished"), "--proof", file("proof")).unsatisfiable();
    assertNotEquals("0", count("cubes.resumed"));
    run("check", LONGER, file("proof")).says("VERIFIED", 0);
  }

  @Test
  void itsCubesAreConquered() throws IOException {
    run("conquer", stored("cubes.icnf")).unsatisfiable();
    long cubes =
        Files.readAllLines(stored("cubes.icnf")).stream().filter(l -> l.startsWith("a")).count();
    assertEquals("" + cubes, json(file("stats")).get("/cubes"));
    run("conquer", UNSAT, "--cubes", stored("cubes.txt")).unsatisfiable();
  }

  @Test
  void itsShardsMergeWithEachOtherAndWithNewOnes() throws IOException {
    Path first = journal("shard-1");
    run("merge", first, journal("shard-2"), "--proof", file("proof")).unsatisfiable();
    assertKeepsTheKeysOf("merge.json");
    run("check", UNSAT, file("proof")).says("VERIFIED", 0);

    String cubes = "--cubes=" + stored("cubes.txt");
    run("conquer", UNSAT, cubes, "--shard=2/2", "--journal", file("new"), "--proof", file("none"))
        .unknown();
    assertKeepsTheKeysOf("conquer.json");
    run("merge", first, file("new"), "--proof", file("mixed")).unsatisfiable();
    run("check", UNSAT, file("mixed")).says("VERIFIED", 0);
  }

  @Test
  void itsMapExtendsItsSolutionAndANewOne() throws IOException {
    run("extend", stored("simplified.map"), stored("solution.txt")).satisfies(satisfiable());
    assertKeepsTheKeysOf("extend.json");
    Path solution = write("solution", run(stored("simplified.cnf")).out());
    run("extend", stored("simplified.map"), solution).satisfies(satisfiable());
  }

  @Test
  void itsOtherStatisticsKeepTheirKeys() throws IOException {
    run(UNSAT, "--mode=cdcl", "--proof", file("proof"), "--journal", file("j")).unsatisfiable();
    assertKeepsTheKeysOf("solve.json");
    run("predict", LONGER);
    assertKeepsTheKeysOf("predict.json");
    run("cube", LONGER, "--mode=cc", "--depth=4", "-o", file("cubes")).unknown();
    assertKeepsTheKeysOf("cube.json");
    run("simplify", SAT, "-o", file("simplified"), "--map", file("map"));
    assertKeepsTheKeysOf("simplify.json");
  }

  @Test
  void itsVerifiedJournalCountAndSrProofOpen() throws IOException {
    assumeFalse(version.equals("1.0.0"), "these came with 1.1.0");
    Run verified = run(UNSAT, "--verify", "--journal", journal("verified")).unsatisfiable();
    assertEquals(1, verified.lines("c verified").size(), verified.out());
    assertEquals("0", count("cdcl.conflicts"));
    run("check", RELEASES.resolve("pigeons.cnf"), stored("proof.sr")).says("VERIFIED", 0);

    // The journal has the first 100 models. The total is clasp's count.
    Run rest = run("models", SAT, "--journal", journal("counting"));
    assertEquals("86295", json(file("stats")).get("/models"));
    assertEquals(86295 - 100, rest.lines("v").stream().filter(l -> l.endsWith(" 0")).count());
    // That release ignored the file's own projection, so its journal needs the flag.
    Path shown = write("shown.cnf", "c ind 1 2 0\n" + Files.readString(SAT));
    run("models", shown, "--journal", file("counting")).fails("other variables", "--project");
    run("models", shown, "--journal", file("counting"), "--project=1-50");
    assertEquals("86295", json(file("stats")).get("/models"));
    run("models", SAT, "--limit=100", "--journal", file("j"));
    assertKeepsTheKeysOf("models.json");
  }

  /**
   * Asserts that a script which reads a stored statistics file can read the last run's too. What is
   * under "seconds", "counts" and "parts" depends on which parts had something to do.
   */
  private void assertKeepsTheKeysOf(String name) throws IOException {
    Map<String, String> old = json(stored(name));
    Map<String, String> now = json(file("stats"));
    assertFalse(old.isEmpty());
    for (String key : List.of("/version", "/command", "/variables", "/clauses")) {
      assertEquals(old.getOrDefault(key, now.get(key)), now.get(key), name + key);
    }
    for (String key : old.keySet()) {
      assertTrue(
          now.containsKey(key) || key.matches("/(seconds/(?!total)|counts/(?!cubes)|parts/).*"),
          name + key + " is gone");
    }
  }
}
