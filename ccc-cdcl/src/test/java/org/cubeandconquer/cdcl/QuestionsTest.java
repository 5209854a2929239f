package org.cubeandconquer.cdcl;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Backbone;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Propagation;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

/** What a program can ask of the incremental solver, as scopes and constraints come and go. */
class QuestionsTest {
  private final IncrementalSolver solver = IncrementalSolver.create();

  @Test
  void theModelIsTheBestInTheOrderOfPreference() {
    askAfterEachChange(
        (mirror, cube) -> {
          List<Model> best = mirror.models(cube);
          for (int literal : mirror.preferred) {
            List<Model> with = best.stream().filter(model -> model.satisfies(literal)).toList();
            best = with.isEmpty() ? best : with;
          }
          Result result = mirror.solver.solve(cube, Limits.NONE);
          if (result instanceof Result.Satisfiable found) {
            assertTrue(best.contains(found.model()));
          } else {
            assertEquals(List.of(), mirror.models(failed(result, cube)));
          }
        });
  }

  @Test
  void allModelsAreThoseOfBruteForce() {
    askAfterEachChange(
        (mirror, cube) -> {
          List<Model> found = mirror.solver.allModels(cube).stream().toList();
          assertEquals(mirror.models(cube).size(), found.size());
          assertEquals(Set.copyOf(mirror.models(cube)), Set.copyOf(found));
        });
  }

  @Test
  void aCoreNeedsEachOfItsLiterals() {
    askAfterEachChange(
        (mirror, ignored) -> {
          Cube cube = Cube.of(mirror.literals(6));
          Result result = mirror.solver.minimalCore(cube, Limits.NONE);
          if (result instanceof Result.Satisfiable found) {
            assertTrue(mirror.models(cube).contains(found.model()));
            return;
          }
          int[] core = failed(result, cube).toArray();
          assertEquals(List.of(), mirror.models(Cube.of(core)));
          assertArrayEquals(
              IntStream.of(cube.toArray()).distinct().filter(Cube.of(core)::contains).toArray(),
              core);
          for (int literal : core) {
            int[] others = IntStream.of(core).filter(other -> other != literal).toArray();
            assertFalse(mirror.models(Cube.of(others)).isEmpty());
          }
        });
  }

  @Test
  void theBackboneIsWhatAllModelsShare() {
    askAfterEachChange(
        (mirror, cube) -> {
          List<Model> models = mirror.models(cube);
          int[] shared =
              IntStream.of(models.isEmpty() ? new int[0] : models.get(0).toArray())
                  .filter(literal -> models.stream().allMatch(model -> model.satisfies(literal)))
                  .toArray();
          for (IncrementalSolver asked : List.of(mirror.solver, new Plain(mirror.solver))) {
            Backbone backbone = asked.backbone(cube, Limits.NONE);
            assertEquals(Cube.of(shared), backbone.literals());
            assertEquals(models.isEmpty(), backbone.result() instanceof Result.Unsatisfiable);
            Cube chosen = Cube.of(mirror.literals(4));
            assertArrayEquals(
                IntStream.of(shared)
                    .filter(l -> chosen.contains(l) || chosen.contains(-l))
                    .toArray(),
                asked.backbone(cube, chosen.toArray(), Limits.NONE).literals().toArray());
          }
        });
  }

  @Test
  void propagationSetsOnlyWhatAllModelsShare() {
    askAfterEachChange(
        (mirror, cube) -> {
          mirror.solver.solve(mirror.literals(1));
          Propagation found = mirror.solver.propagate(cube.toArray());
          List<Model> models = mirror.models(cube);
          assertTrue(models.stream().allMatch(model -> model.satisfies(found.literals())));
          assertTrue(
              found.conflict()
                  ? models.isEmpty()
                  : IntStream.of(cube.toArray()).allMatch(found.literals()::contains));
          int[] literals = found.literals().toArray();
          assertEquals(literals.length, IntStream.of(literals).map(Math::abs).distinct().count());
        });
  }

  @Test
  void propagationGoesInOrderAndNeverSearches() {
    solver.addClause(-1, 2);
    solver.addClause(-2, -3);
    solver.addClause(7);
    solver.addClause(-4, 5, 6);
    solver.addClause(-4, 5, -6);
    solver.addClause(-4, -5, 6);
    solver.addClause(-4, -5, -6);
    assertEquals(new Propagation(false, Cube.of(7, 4, 1, 2, -3)), solver.propagate(4, 1));
    assertEquals(new Propagation(true, Cube.of(7, 1, 2, -3)), solver.propagate(1, 3));
    Thread.currentThread().interrupt();
    assertEquals(new Propagation(true, Cube.of(7, 4)), solver.propagate(4, 5));
    assertTrue(Thread.interrupted());
    assertEquals(0, solver.statistics().get(Statistics.CONFLICTS));
    solver.addClause(-7);
    assertEquals(new Propagation(true, Cube.EMPTY), solver.propagate());
  }

  @Test
  void theWrittenFormulaHasTheSolversModels() {
    int[] all = IntStream.rangeClosed(1, Mirrored.VARIABLES).toArray();
    askAfterEachChange(
        (mirror, cube) -> {
          mirror.solver.solve(cube, Limits.NONE);
          IncrementalSolver copy = IncrementalSolver.create();
          copy.addFormula(
              cube.size() % 2 == 0 ? mirror.solver.formula() : mirror.solver.formulaWithLearned());
          Cube part = Cube.of(mirror.literals(4));
          assertEquals(
              Set.copyOf(mirror.models(part)),
              copy.models(part, all).stream()
                  .map(model -> model.resized(all.length))
                  .collect(toSet()));
        });
  }

  @Test
  void learnedClausesAreWrittenOnlyOnRequest() {
    Formula pigeons = Formulas.pigeonhole(9);
    solver.addFormula(pigeons);
    solver.solve(Limits.NONE.withConflicts(100));
    int given = solver.formula().clauses();
    assertTrue(given < pigeons.clauses() + 10, given + " clauses");
    assertTrue(solver.formulaWithLearned().clauses() > given + 50);
  }

  @Test
  void limitsCountForAWholeCoreOrBackbone() {
    // Variable 1 is a unit, and the hard formula, on the variables after it, holds if hard does.
    int hard = 200;
    solver.addClause(1);
    Formulas.pigeonhole(12)
        .forEach(
            (clause, size) -> {
              IntStream shifted = IntStream.of(clause).limit(size).map(l -> l + Integer.signum(l));
              solver.addClause(IntStream.concat(shifted, IntStream.of(-hard)).toArray());
            });
    solver.addClause(-hard, -2);
    Cube cube = Cube.of(2, hard);
    long before = solver.statistics().get(Statistics.CONFLICTS);
    assertEquals(
        new Result.Unknown(Result.Reason.CONFLICT_LIMIT),
        solver.minimalCore(cube, Limits.NONE.withConflicts(70)));
    assertEquals(before + 70, solver.statistics().get(Statistics.CONFLICTS));
    solver.prefer(-hard);
    assertEquals(
        new Backbone(new Result.Unknown(Result.Reason.CONFLICT_LIMIT), Cube.of(1)),
        solver.backbone(Cube.EMPTY, Limits.NONE.withConflicts(500)));
    Limits brief = Limits.NONE.withTime(Duration.ofMillis(10));
    assertEquals(new Result.Unknown(Result.Reason.TIME_LIMIT), solver.minimalCore(cube, brief));
    assertEquals(new Result.Unknown(Result.Reason.TIME_LIMIT), solver.solve(brief, hard));
    Thread.currentThread().interrupt();
    try {
      Result cancelled = new Result.Unknown(Result.Reason.CANCELLED);
      assertEquals(cancelled, solver.backbone(Cube.EMPTY, Limits.NONE).result());
      assertEquals(cancelled, solver.minimalCore(cube, Limits.NONE));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aBackboneTakesFewModelsWhereManyVariablesAreFree() {
    for (int variable = 1; variable < 2000; variable += 2) {
      solver.addClause(variable, variable + 1);
    }
    assertEquals(Cube.EMPTY, solver.backbone(Cube.EMPTY, Limits.NONE).literals());
    assertTrue(solver.statistics().get("cdcl.decisions") < 5 * 2000);
  }

  @Test
  void everyEnumeratedModelHasTheChosenVariables() {
    solver.addClause(1);
    assertEquals(
        Set.of(Model.of(1, -5), Model.of(1, 5)), Set.copyOf(solver.models(5).stream().toList()));
  }

  @Test
  @SuppressWarnings("deprecation")
  void modelsOverNoVariableAreStillOne() {
    solver.addClause(1, 2);
    assertEquals(1, solver.models().stream().count());
    assertEquals(3, solver.allModels().stream().count());
  }

  @Test
  void aNewVariableFollowsAllThatWereNamed() {
    assertEquals(1, solver.newVariable());
    solver.addClause(-3, 3);
    assertEquals(4, solver.newVariable());
    solver.solve(-6);
    assertEquals(7, solver.newVariable());
    solver.prefer(9);
    solver.push();
    solver.addAtMost(2, 1, 2, 3, 4, 11);
    solver.addFormula(Formula.builder().declareVariables(12).build());
    solver.pop();
    assertEquals(13, solver.newVariable());
    assertEquals(13, ((Result.Satisfiable) solver.solve()).model().variables());
  }

  @Test
  void misuseThrowsAndChangesNothing() {
    assertThrows(IllegalStateException.class, solver::pop);
    assertThrows(IllegalArgumentException.class, () -> solver.addAtMost(-1, 1));
    assertThrows(IllegalArgumentException.class, () -> solver.addAtLeast(2, 1, 2, 0));
    assertThrows(IllegalArgumentException.class, () -> solver.prefer(3, 0));
    assertEquals(new Result.Satisfiable(Model.of()), solver.solve());
    solver.addClause(Formula.MAX_VARIABLE);
    assertThrows(IllegalStateException.class, solver::newVariable);
    assertThrows(UnsupportedOperationException.class, new Plain(solver)::push);
    IncrementalSolver proving = new Checked(Formula.of(), Context.DEFAULT).solver;
    assertThrows(IllegalStateException.class, proving::push);
    assertThrows(IllegalStateException.class, () -> proving.addAtMost(1, 1, 2));
  }

  private static void askAfterEachChange(BiConsumer<Mirrored, Cube> question) {
    Trials.run(
        60,
        random -> {
          Mirrored mirror = new Mirrored(random);
          for (int step = 0; step < 60; step++) {
            mirror.change();
            if (random.nextBoolean()) {
              question.accept(mirror, Cube.of(mirror.literals(random.nextInt(4))));
            }
          }
        });
  }

  private static Cube failed(Result result, Cube assumptions) {
    Cube failed = assertInstanceOf(Result.Unsatisfiable.class, result).failed();
    assertTrue(IntStream.of(failed.toArray()).allMatch(assumptions::contains));
    return failed;
  }

  /** A provider's solver that has only the methods that it must. */
  private record Plain(IncrementalSolver solver) implements IncrementalSolver {
    @Override
    public void addClause(int... literals) {
      solver.addClause(literals);
    }

    @Override
    public Result solve(Cube assumptions, Limits limits) {
      return solver.solve(assumptions, limits);
    }

    @Override
    public long work() {
      return solver.work();
    }
  }
}
