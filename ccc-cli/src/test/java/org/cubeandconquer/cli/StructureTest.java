package org.cubeandconquer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.engine.Ccc;
import org.cubeandconquer.engine.CubeList;
import org.cubeandconquer.engine.CubeOptions;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recognisers in whole runs: where they act, and where symmetry must not. */
class StructureTest extends InFolder {
  private static final Path OLD_JOURNALS =
      Path.of("../ccc-engine/src/test/resources/journals/version-1");

  /** Its 24 models are all images of each other, and breaking symmetry leaves one. */
  private static final Formula SEATING = seating(4);

  /** Symmetric under reversal and the exchange of its colours, and unsatisfiable. */
  private static final Formula PROGRESSIONS = Formulas.waerden(35, 4, 4);

  private static Formula seating(int n) {
    Formula.Builder formula = Formula.builder();
    for (int guest = 0; guest < n; guest++) {
      formula.add(IntStream.rangeClosed(guest * n + 1, guest * n + n).toArray());
    }
    for (int first = 1; first <= n * n; first++) {
      for (int second = first + n; second <= n * n; second += n) {
        formula.add(-first, -second);
      }
    }
    return formula.build();
  }

  private static String found(Run run) {
    return String.join("\n", run.lines("c counting: ")) + String.join("\n", run.lines("c symm"));
  }

  @Test
  void theDefaultRefutesPigeonsAndEachRecogniserCanBeTurnedOff() throws IOException {
    Path pigeons = write(Formulas.pigeonhole(20));
    assertEquals("c counting: 20 constraints, refuted", found(Run.of(pigeons).unsatisfiable()));
    Run run = Run.of(pigeons, "--set", "simplifier.counting.enabled=false").unsatisfiable();
    assertTrue(found(run).matches("c symmetry: \\d+ generators, refuted"), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cdcl", "lookahead", "ccc", "auto"})
  void anSrProofHoldsTheSymmetryAndTheSearch(String mode) throws IOException {
    Path formula = write(PROGRESSIONS);
    Run run =
        Run.of(
            formula, "--proof", file("p"), "--proof-format", "sr", "--mode", mode, "--threads", 2);
    assertTrue(found(run.unsatisfiable()).contains("generator"), run.out());
    Run.of("check", formula, file("p"), "--stats", file("stats")).says("VERIFIED", 0);
    assertTrue(Files.readString(file("stats")).matches("(?s).*check.sr-lemmas\" ?: ?[1-9].*"));
    Run.of("check", formula, file("p"), "--lrat", file("lrat")).fails("LRAT cannot express");
  }

  @Test
  void aDratProofLeavesSymmetryOutAndSaysSo() throws IOException {
    Path formula = write(PROGRESSIONS);
    Run run = Run.of(formula, "--proof", file("p")).unsatisfiable();
    assertTrue(found(run).contains("symmetry: left out, as a DRAT proof"), run.out());
    Run.of("check", formula, file("p"), "--lrat", file("lrat")).says("VERIFIED", 0);
  }

  @Test
  void countingIsProvedInDrat() throws IOException {
    Path formula = write(Formulas.pigeonhole(7));
    assertTrue(found(Run.of(formula, "--proof", file("p")).unsatisfiable()).endsWith("refuted"));
    Run.of("check", formula, file("p"), "--lrat", file("lrat")).says("VERIFIED", 0);
  }

  @Test
  void withAProofSymmetryFollowsNoSimplifierThatChangedTheFormula() throws IOException {
    Path formula = write(Formula.builder().addAll(PROGRESSIONS).add(36, 37).build());
    String chain = "standard,symmetry";
    assertTrue(found(Run.of(formula, "--simplifier", chain, "--mode", "cc")).contains("generator"));
    Run run = Run.of(formula, "--simplifier", chain, "--proof", file("p"), "--proof-format", "sr");
    assertEquals("", found(run.unsatisfiable()));
    Run.of("check", formula, file("p")).says("VERIFIED", 0);
  }

  @Test
  void simplifyBreaksSymmetryWithoutNewVariables() throws IOException {
    Formula formula = Formulas.waerden(34, 4, 4);
    Run run = Run.of("simplify", write(formula), "-o", file("small"), "--map", file("map"));
    assertTrue(found(run).contains("generator"), run.out());
    assertEquals(34, Ccc.create().read(file("small")).variables());
    Run.of("extend", file("map"), write("model", Run.of(file("small")).out())).satisfies(formula);
  }

  @Test
  void everyModelStaysUnderAssumptionsAndInEnumeration() {
    try (IncrementalSolver solver = Ccc.create().incremental()) {
      solver.addFormula(SEATING);
      for (int seat = 1; seat <= SEATING.variables(); seat++) {
        assertInstanceOf(Result.Satisfiable.class, solver.solve(seat));
      }
      assertEquals(24, solver.allModels().stream().count());
    }
  }

  @Test
  void everyModelStaysWhenConquering() {
    for (int seat = 1; seat <= SEATING.variables(); seat++) {
      CubeList cubes = CubeList.of(SEATING, List.of(Cube.of(seat)));
      var outcome = Ccc.create().conquerPartial(cubes, Limits.NONE);
      assertInstanceOf(Result.Satisfiable.class, outcome.result());
      assertEquals(0, outcome.statistics().get("simplify.symmetry.steps"));
    }
  }

  @Test
  void cubingLeavesSymmetryAlone() {
    var outcome =
        Ccc.create().cube(PROGRESSIONS, CubeOptions.DEFAULT.withDepth(2), Limits.NONE).outcome();
    assertTrue(outcome.statistics().get("simplify.counting.steps") > 0);
    assertEquals(0, outcome.statistics().get("simplify.symmetry.steps"));
  }

  @Test
  void aJournalOfTheFirstReleaseResumesOnTheFormulaThatItStored() throws IOException {
    Path journal = Files.createDirectory(file("journal"));
    for (String name : List.of("ccc.journal", "ccc.proof")) {
      Files.copy(OLD_JOURNALS.resolve("unfinished").resolve(name), journal.resolve(name));
    }
    Path formula = OLD_JOURNALS.resolve("unsatisfiable.cnf");
    Run run = Run.of(formula, "--journal", journal, "--proof", file("p"), "--proof-format", "text");
    assertFalse(run.unsatisfiable().out().contains("counting"), run.out());
    Run.of("check", formula, file("p")).says("VERIFIED", 0);
  }
}
