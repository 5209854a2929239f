package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.engine.Mode;
import org.cubeandconquer.testkit.BruteForce;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolveTest extends InFolder {
  @ParameterizedTest
  @EnumSource(Mode.class)
  void everyModeGivesAModelOrACheckedProof(Mode mode) throws IOException {
    for (int threads = 1; threads <= 2; threads++) {
      Run.of(write(SATISFIABLE), "--mode", mode, "--threads", threads).satisfies(SATISFIABLE);
      Path formula = write(UNSATISFIABLE);
      Path proof = file("proof" + threads);
      Run.of("solve", formula, "--mode", mode, "--threads", threads, "--proof", proof)
          .unsatisfiable();
      Run.of("check", formula, proof).says("VERIFIED", 0);
    }
  }

  @Test
  void agreesWithBruteForce() {
    Trials.run(
        100,
        random -> {
          Formula formula = Formulas.small(random);
          Run run = Run.of(write(formula), "--seed", random.nextLong());
          if (BruteForce.satisfiable(formula)) {
            run.satisfies(formula);
          } else {
            run.unsatisfiable();
          }
        });
  }

  @Test
  void quietLeavesTheAnswerAlone() throws IOException {
    Path tiny = write("tiny.cnf", TINY);
    assertEquals(new Run(10, "s SATISFIABLE\nv 1 -2 3 0\n", ""), Run.of("-q", tiny));
    assertEquals(new Run(10, "s SATISFIABLE\n", ""), Run.of(tiny, "-qn"));
  }

  @Test
  void theModelGivesVariablesThatNoClauseNames() throws IOException {
    Formula formula = Formula.builder().declareVariables(500).add(7).build();
    Run run = Run.of(write(formula)).satisfies(formula);
    assertTrue(run.lines("v").stream().allMatch(line -> line.length() <= 80));
    assertEquals(List.of("v 0"), Run.of(write("none.cnf", "p cnf 0 0\n")).lines("v"));
  }

  @Test
  void readsStandardInput() {
    InputStream in = new ByteArrayInputStream(TINY.getBytes(StandardCharsets.UTF_16));
    assertEquals(List.of("v 1 -2 3 0"), Run.reading(in, "-").lines("v"));
  }

  @Test
  void aFileThatMayBeCutShortNeedsForce() throws IOException {
    Path cut = write("cut.cnf", "p cnf 2 5\n1 2 0\n");
    Run.of(cut).fails(cut + ": line 2", "declares 5", "has 1", "--force");
    Run forced = Run.of(cut, "--force").says("SATISFIABLE", 10);
    assertTrue(forced.err().startsWith("ccc: warning: " + cut), forced.err());
  }

  @Test
  void aFileThatCannotBeReadIsNamedWithTheCause() throws IOException {
    Run.of(file("missing.cnf")).fails("missing.cnf: cannot read");
    Run.of(folder).fails(folder + ": cannot read");
    Run.of(write("word.cnf", "p cnf 1 1\n1 x 0\n")).fails("word.cnf: line 2, column 3");
    Run.of(write("soft.wcnf", "3 1 2 0\n5 -1 0\n")).fails("soft.wcnf: ", "MaxSAT");
    Run.of(write("proof", "1 2 0\n0\n")).fails("DRAT proof");
    Run.of(write("cubes.icnf", "p inccnf\n1 0\na 1 0\n")).fails("ccc conquer");
  }

  @Test
  void aTextProofIsCompressedBySuffix() throws IOException {
    Path formula = write(UNSATISFIABLE);
    Run.of(formula, "--proof", file("proof.gz"), "--proof-format", "text").unsatisfiable();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file("proof.gz")))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertTrue(text.lines().allMatch(line -> line.matches("[-d0-9 ]*0")));
    }
    Run.of("check", formula, file("proof.gz")).says("VERIFIED", 0);
  }

  @Test
  void checkWritesACoreAndLratOnlyForAProof() throws IOException {
    Path formula = write(UNSATISFIABLE);
    Object[] check = {
      "check", formula, file("proof"), "--core", file("core"), "--lrat", file("lrat")
    };
    write("proof", "1 0\n0\n");
    Run.of(check).says("NOT VERIFIED", 1);
    assertFiles("formula.cnf", "proof");
    Run.of(formula, "--proof", file("proof")).unsatisfiable();
    Run.of(check).says("VERIFIED", 0);
    Run.of(file("core")).unsatisfiable();
    assertTrue(
        Files.readAllLines(file("lrat")).stream().anyMatch(line -> line.matches("\\d+ 0 .*")));
  }

  @Test
  void theStatisticsAgreeWithTheTable() throws IOException {
    Run run =
        Run.of(write(UNSATISFIABLE), "--mode", "cdcl", "--threads=1", "--stats", file("stats"));
    Map<String, String> stats = json(file("stats"));
    assertEquals("UNSATISFIABLE", stats.get("/result"));
    assertEquals("cdcl", stats.get("/mode"));
    assertEquals("750", stats.get("/clauses"));
    assertEquals("standard", stats.get("/parts/cdcl"));
    assertEquals("dimacs", stats.get("/parts/format"));
    assertNull(stats.get("/parts/lookahead"));
    assertTrue(Double.parseDouble(stats.get("/seconds/total")) > 0);
    String conflicts = stats.get("/counts/cdcl.conflicts");
    assertTrue(Long.parseLong(conflicts) > 0);
    assertTrue(run.lines("c conflicts").get(0).endsWith(" " + conflicts), run.out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neitherANameNorACommentForgesALine() throws IOException {
    String name = "a\"\\\ns UNSATISFIABLE\rv 9 0\n";
    Path formula = write(name, "c\u000bs UNSATISFIABLE\n" + TINY);
    Run run = Run.of(formula, "--stats", file("stats")).says("SATISFIABLE", 10);
    assertEquals(List.of("v 1 -2 3 0"), run.lines("v"));
    assertEquals(formula.toString(), json(file("stats")).get("/file"));
    Run.of(file(name + "missing")).fails("a\"\\<U+000A>s UNSATISFIABLE<U+000D>");
  }

  @Test
  void predictGivesAVerdictEvenWhenQuiet() throws IOException {
    Run run = Run.of("predict", write(ENDLESS), "--predictor", "never", "-q").unknown();
    assertEquals(List.of("c verdict: cdcl"), run.lines("c"));
  }
}
