package org.cubeandconquer.cdcl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import org.cubeandconquer.api.IncrementalSolver;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModesTest {
  @ParameterizedTest
  @CsvSource({"50, true", "1000, false"})
  void onlyFewVariablesOpenStableAndAnEasyModelEndsThat(int variables, boolean opensStable) {
    Set<Boolean> stable = new HashSet<>();
    BranchingHeuristic spy =
        search -> {
          stable.add(search.isStable());
          return 0;
        };
    IncrementalSolver solver =
        new StandardCdcl()
            .create(Context.DEFAULT.withHeuristic(BranchingHeuristic.class, c -> spy));
    for (int variable = 1; variable < variables; variable++) {
      solver.addClause(variable, variable + 1);
    }
    solver.solve(1);
    assertEquals(Set.of(opensStable), stable);
    stable.clear();
    solver.solve(-1);
    assertEquals(Set.of(false), stable);
  }

  @Test
  void aRefutedCubeChangesTheSearchOfOtherCubesButNotThatOfTheFormula() {
    Set<String> seen = new HashSet<>();
    BranchingHeuristic spy =
        search -> {
          seen.add(search.isConquering() ? "conquering" : search.isStable() ? "stable" : "focused");
          return 0;
        };
    IncrementalSolver solver =
        new StandardCdcl()
            .create(Context.DEFAULT.withHeuristic(BranchingHeuristic.class, c -> spy));
    solver.addFormula(Formulas.pigeonhole(14));
    Limits glance = Limits.NONE.withConflicts(10);
    solver.solve(Limits.NONE.withConflicts(1010));
    for (int call = 0; call < 1000 && !seen.equals(Set.of("focused")); call++) {
      seen.clear();
      solver.solve(glance);
    }
    solver.cubeRefuted();
    seen.clear();
    solver.solve(glance, 1);
    assertEquals(Set.of("conquering"), seen);
    solver.cubeRefuted();
    seen.clear();
    solver.solve(glance);
    assertEquals(Set.of("focused"), seen);
  }
}
