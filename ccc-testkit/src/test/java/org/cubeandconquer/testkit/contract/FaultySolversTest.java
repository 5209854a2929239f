package org.cubeandconquer.testkit.contract;

import static org.cubeandconquer.testkit.contract.Fault.assertCaught;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.Simplification;
import org.cubeandconquer.api.spi.Ability;
import org.cubeandconquer.api.spi.CdclProvider;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.Finding;
import org.cubeandconquer.api.spi.LookaheadProvider;
import org.cubeandconquer.api.spi.LookaheadSolver;
import org.cubeandconquer.api.spi.Simplifier;
import org.junit.jupiter.api.Test;

class FaultySolversTest {
  interface Simplifying extends Simplifier, Fault.Named {}

  interface Lookahead extends LookaheadProvider, Fault.Named {}

  /** A CDCL provider whose solvers answer by a function of the clauses and the assumptions. */
  private record Answering(BiFunction<Formula, Cube, Result> answer, Set<Ability> abilities)
      implements CdclProvider, Fault.Named {
    @Override
    public IncrementalSolver create(Context context) {
      Formula.Builder clauses = Formula.builder();
      return new IncrementalSolver() {
        private long calls;

        @Override
        public void addClause(int... literals) {
          clauses.add(literals);
        }

        @Override
        public Result solve(Cube assumptions, Limits limits) {
          calls++;
          return answer.apply(clauses.build(), assumptions);
        }

        @Override
        public long work() {
          return calls;
        }
      };
    }
  }

  private static CdclContract cdcl(BiFunction<Formula, Cube, Result> answer, Ability... abilities) {
    return new CdclContract(new Answering(answer, Set.of(abilities))) {};
  }

  private static Result answer(Formula formula, Cube assumptions, Cube blamed) {
    return Oracle.model(formula, assumptions)
        .<Result>map(Result.Satisfiable::new)
        .orElse(new Result.Unsatisfiable(blamed));
  }

  @Test
  void aCdclSolverWithWrongAnswers() {
    cdcl((formula, cube) -> answer(formula, cube, cube)).answersAsClausesAndAssumptionsChange();
    Map<String, BiFunction<Formula, Cube, Result>> faults =
        Map.of(
            "outside the cube", (formula, cube) -> answer(formula, Cube.EMPTY, Cube.EMPTY),
            "falsifies", (formula, cube) -> answer(Formula.of(), cube, cube),
            "has a model", (formula, cube) -> answer(formula, cube, Cube.EMPTY),
            "it blames", (formula, cube) -> answer(formula, cube, Oracle.extended(cube, 999)),
            "gave up", (formula, cube) -> new Result.Unknown(Result.Reason.WORK_LIMIT));
    faults.forEach(
        (complaint, fault) ->
            assertCaught(complaint, cdcl(fault)::answersAsClausesAndAssumptionsChange));
  }

  @Test
  void aCdclSolverThatClaimsProofsAndLogsNothing() {
    CdclContract contract = cdcl((formula, cube) -> answer(formula, cube, cube), Ability.PROOFS);
    assertCaught("the proof does not refute", contract::answersAsClausesAndAssumptionsChange);
  }

  @Test
  void aCdclSolverThatMisreportsLimitsAndConflicts() {
    CdclContract contract = cdcl((formula, cube) -> new Result.Unknown(Result.Reason.TIME_LIMIT));
    assertCaught("at a limit", contract::stopsAtEachLimitAndStaysUsable);
    assertCaught("cdcl.conflicts", contract::countsWorkAndConflicts);
  }

  @Test
  void aSimplifierThatDropsOrInventsAClause() {
    Simplifying dropping = (f, frozen, add, limits, c) -> Simplification.unchanged(Formula.of());
    Simplifying inventing =
        (f, frozen, add, limits, c) ->
            Simplification.unchanged(Formula.builder().addAll(f).add(1).build());
    assertCaught(
        "falsifies", new SimplifierContract(dropping) {}::keepsTheAnswerUnderFrozenAssumptions);
    assertCaught(
        "has a model", new SimplifierContract(inventing) {}::keepsTheAnswerUnderFrozenAssumptions);
    assertCaught("not implied", new SimplifierContract(inventing) {}::justifiesEveryClause);
  }

  @Test
  void aLookaheadSolverWithWrongFindings() {
    assertCaught("has a model", finding(new Finding.Refuted())::searchesTheTreeBelowAnyPath);
    assertCaught(
        "falsifies", finding(new Finding.Satisfied(Model.of()))::searchesTheTreeBelowAnyPath);
    assertCaught(
        "nothing to split", finding(new Finding.Unsplittable())::searchesTheTreeBelowAnyPath);
    LookaheadContract stubborn = finding(new Finding.Split(3, 1, 1, 0, 9));
    assertCaught("3 is decided", stubborn::searchesTheTreeBelowAnyPath);
    assertCaught("when cancelled", stubborn::stopsWhenCancelled);
  }

  private static LookaheadContract finding(Finding finding) {
    Lookahead provider = (formula, heuristic, splittable, context) -> new Always(finding);
    return new LookaheadContract(provider) {};
  }

  private static final class Always implements LookaheadSolver {
    private final Finding finding;
    private int depth;

    Always(Finding finding) {
      this.finding = finding;
    }

    @Override
    public int depth() {
      return depth;
    }

    @Override
    public void descend(int literal) {
      depth++;
    }

    @Override
    public void backtrack(int depth) {
      this.depth = depth;
    }

    @Override
    public Finding examine(Limits limits) {
      return finding;
    }

    @Override
    public long work() {
      return 1;
    }
  }
}
