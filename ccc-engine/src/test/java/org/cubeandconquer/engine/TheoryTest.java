package org.cubeandconquer.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.JournalException;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofChecker;
import org.cubeandconquer.api.spi.Theory;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TheoryTest {
  @TempDir Path folder;

  /** Some clauses, of which a part is known only to a theory. */
  private record Divided(Formula all, Formula shown, Formula hidden) {
    static Divided of(Formula all, Random random) {
      Formula.Builder shown = Formula.builder().declareVariables(all.variables());
      Formula.Builder hidden = Formula.builder();
      int part = 1 + random.nextInt(4);
      all.forEach((clause, size) -> (random.nextInt(4) < part ? hidden : shown).add(clause, size));
      return new Divided(all, shown.build(), hidden.build());
    }

    CccBuilder builder(Random random) {
      return Ccc.builder()
          .use(Kind.THEORY, HiddenClauses.provider("hidden", hidden, random.nextLong()));
    }
  }

  private static Formula formula(Random random) {
    int variables = 10 + random.nextInt(25);
    return random.nextInt(3) == 0
        ? Formulas.untidy(1 + random.nextInt(12), random)
        : Formulas.uniform(3, variables, variables * 9 / 2, random);
  }

  private static boolean satisfiable(Formula formula, int... cube) {
    try (IncrementalSolver plain = IncrementalSolver.create()) {
      plain.addFormula(formula);
      return plain.solve(cube) instanceof Result.Satisfiable;
    }
  }

  @Test
  void everyModeAnswersAsIfTheClausesWereShownAndProvesIt() {
    Trials.run(
        80,
        random -> {
          Divided divided = Divided.of(formula(random), random);
          Formula.Builder axioms = Formula.builder().addAll(divided.shown);
          CccBuilder builder = divided.builder(random).theoryClauses(axioms::add);
          builder.mode(List.of(Mode.values()).get(random.nextInt(Mode.values().length)));
          builder.set("cdcl.standard.jump-limit", random.nextBoolean() ? "1" : "100");
          Ccc ccc = builder.threads(1 + random.nextInt(3)).build();
          ByteArrayOutputStream proof = new ByteArrayOutputStream();
          Result result = ccc.solve(divided.shown, Limits.NONE, proof).result();
          if (result instanceof Result.Satisfiable found) {
            assertTrue(divided.all.firstFalsified(found.model()).isEmpty());
          } else {
            assertFalse(satisfiable(divided.all));
            ByteArrayInputStream steps = new ByteArrayInputStream(proof.toByteArray());
            assertInstanceOf(
                ProofChecker.Verified.class,
                ccc.provider(Kind.CHECKER)
                    .check(axioms.build(), steps, null, Limits.NONE, Context.DEFAULT));
          }
        });
  }

  @Test
  void assumptionsAndCoresHoldUnderATheory() {
    Trials.run(
        60,
        random -> {
          Divided divided = Divided.of(Formulas.uniform(3, 25, 85, random), random);
          try (IncrementalSolver solver = divided.builder(random).build().incremental()) {
            solver.addFormula(divided.shown);
            for (int call = 0; call < 8; call++) {
              Cube cube = Formulas.cube(random.nextInt(7), 25, random);
              Result result = solver.solve(cube, Limits.NONE);
              if (result instanceof Result.Satisfiable found) {
                assertTrue(divided.all.firstFalsified(found.model()).isEmpty());
                assertTrue(found.model().satisfies(cube));
              } else {
                assertFalse(
                    satisfiable(divided.all, ((Result.Unsatisfiable) result).failed().toArray()));
              }
            }
          }
        });
  }

  @Test
  void countsAsIfTheClausesWereShown() {
    Trials.run(
        30,
        random -> {
          Divided divided = Divided.of(Formulas.uniform(3, 14, 40, random), random);
          Ccc ccc = divided.builder(random).threads(1 + random.nextInt(4)).build();
          assertEquals(
              EnumerationTest.bruteForce(divided.all, -1).size(),
              ccc.models(divided.shown).count().models().intValueExact());
        });
  }

  @Test
  void rejectsWithNoDecisionMadeAndByTheEmptyClause() {
    Formula unit = Formula.of(new int[] {1});
    for (Formula hidden : List.of(Formula.of(new int[] {-1}), Formula.of(new int[0]))) {
      for (Mode mode : Mode.values()) {
        Ccc ccc = Ccc.builder().mode(mode).theory(() -> new HiddenClauses(hidden, 0)).build();
        assertInstanceOf(Result.Unsatisfiable.class, ccc.solve(unit).result());
      }
    }
  }

  @Test
  void aModelHasTheVariablesThatOnlyTheTheoryKnows() {
    Ccc ccc = Ccc.builder().theory(() -> new HiddenClauses(Formula.of(new int[] {3}), 0)).build();
    Result result = ccc.solve(Formula.of(new int[] {1})).result();
    assertTrue(((Result.Satisfiable) result).model().satisfies(3));
  }

  @Test
  void everyLiteralThatIsImpliedAtTheRootCounts() {
    int[][] reasons = {{-1}, {-2, 1}, {Formula.MAX_VARIABLE, 2}};
    try (IncrementalSolver solver =
        Ccc.builder().theory(() -> new Once(0, reasons)).build().incremental()) {
      solver.addClause(1, 2, 3);
      Cube implied = Cube.of(-1, -2, 3, Formula.MAX_VARIABLE);
      assertEquals(implied, solver.backbone(Cube.EMPTY, Limits.NONE).literals());
    }
  }

  @Test
  void literalsThatAreImpliedAfterAFalseOneCount() {
    int[][] reasons = {{-1}, {2, 1}, {-3}, {4, 3}};
    try (IncrementalSolver solver =
        Ccc.builder().theory(() -> new Once(1, reasons)).build().incremental()) {
      assertEquals(new Result.Unsatisfiable(Cube.of(1)), solver.solve(1));
      assertEquals(Cube.of(-1, 2, -3, 4), solver.backbone(Cube.EMPTY, Limits.NONE).literals());
    }
  }

  /** Implies the first literal of each reason, once, as soon as a literal is true; 0 always is. */
  private static final class Once implements Theory {
    private final int trigger;
    private final List<int[]> reasons;
    private boolean done;

    Once(int trigger, int[][] reasons) {
      this.trigger = trigger;
      this.reasons = List.of(reasons);
    }

    @Override
    public int[] observed() {
      return reasons.stream().mapToInt(reason -> Math.abs(reason[0])).toArray();
    }

    @Override
    public void propagate(Solver solver) {
      if (!done && (trigger == 0 || solver.value(trigger) > 0)) {
        done = true;
        reasons.forEach(reason -> solver.imply(reason[0]));
      }
    }

    @Override
    public int[] explain(int literal) {
      return reasons.stream().filter(reason -> reason[0] == literal).findAny().orElseThrow();
    }

    @Override
    public Optional<int[]> check(Assignment assignment) {
      return Optional.empty();
    }
  }

  @Test
  void aTheoryThatBreaksTheRulesIsNamed() {
    assertFault("which it satisfies", solver -> {}, new int[] {1, -1});
    assertFault("does not observe", solver -> solver.addClause(9), new int[0]);
    assertFault("is no reason", solver -> solver.imply(1), new int[0]);
    assertFault(
        "failed: java.lang.NumberFormat",
        solver -> solver.imply(Integer.parseInt("x")),
        new int[0]);
  }

  private static void assertFault(String words, Consumer<Theory.Solver> action, int[] rejection) {
    Theory theory =
        new Theory() {
          @Override
          public int[] observed() {
            return new int[] {1, 2};
          }

          @Override
          public void propagate(Solver solver) {
            action.accept(solver);
          }

          @Override
          public int[] explain(int literal) {
            return new int[] {literal, 2};
          }

          @Override
          public Optional<int[]> check(Assignment assignment) {
            return Optional.of(rejection);
          }
        };
    Ccc ccc = Ccc.builder().theory(() -> theory).build();
    String message =
        assertThrows(SolverException.class, () -> ccc.solve(Formula.of())).getMessage();
    assertTrue(message.startsWith("the theory 'given' ") && message.contains(words), message);
  }

  @Test
  void shardsMergeUnderTheirOwnTheoryAlone() {
    Formula hidden = Formulas.pigeonhole(3);
    Ccc ccc = Ccc.builder().use(Kind.THEORY, HiddenClauses.provider("a", hidden, 0)).build();
    Ccc other = Ccc.builder().use(Kind.THEORY, HiddenClauses.provider("b", hidden, 0)).build();
    CubeList cubes = CubeList.of(Formula.of(), List.of(Cube.of(1), Cube.of(-1)));
    List<Path> journals = List.of(folder.resolve("1"), folder.resolve("2"));
    for (int shard = 1; shard <= 2; shard++) {
      ccc.withJournal(journals.get(shard - 1)).conquer(cubes.shard(shard, 2), Limits.NONE);
    }
    assertInstanceOf(
        Result.Unsatisfiable.class, ccc.merge(journals, Limits.NONE).outcome().result());
    for (Ccc wrong : List.of(other, Ccc.create())) {
      assertThrows(JournalException.class, () -> wrong.merge(journals, Limits.NONE));
      assertThrows(
          JournalException.class,
          () -> wrong.withJournal(journals.get(0)).conquer(cubes.shard(1, 2), Limits.NONE));
    }
  }

  @Test
  void aProofNeedsTheClausesItRestsOn() {
    Ccc ccc = Ccc.builder().theory(() -> new HiddenClauses(Formula.of(), 0)).build();
    assertThrows(
        IllegalArgumentException.class,
        () -> ccc.solve(Formula.of(), Limits.NONE, OutputStream.nullOutputStream()));
  }
}
