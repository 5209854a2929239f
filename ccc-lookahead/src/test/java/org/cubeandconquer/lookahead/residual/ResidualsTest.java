package org.cubeandconquer.lookahead.residual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class ResidualsTest {
  @Test
  void givesEachSizeATierThatWastesLittle() {
    ClauseBlock block = new ClauseBlock();
    for (int size = 2; size < 5000; size++) {
      int width = block.rowsFor(size).width;
      assertTrue(size <= width && width < 1.25 * size, size + " in " + width);
    }
    assertTrue(block.rowsFor(Formula.MAX_VARIABLE).width >= Formula.MAX_VARIABLE);
    assertTrue(block.tiers() <= ClauseBlock.TIER_BOUND);
  }

  @Test
  void keepsJustWhatTheAssignmentLeavesOpen() {
    Trials.run(
        30,
        random -> {
          Formula.Builder builder = Formula.builder();
          for (int clause = random.nextInt(3) * 10_000 + 100; clause > 0; clause--) {
            builder.add(Formulas.cube(2 + random.nextInt(24), 60, random).toArray());
          }
          Formula formula = builder.build();
          VariableNumbering variables = new VariableNumbering();
          FormulaReader reader = new FormulaReader(formula, variables, new Work());
          while (!reader.number()) {}
          Residuals residuals = new Residuals(reader, new Work(), random.nextInt(2) << 20);
          byte[] values = new byte[2 * variables.count() + 2];
          for (int depth = 1; depth <= 3; depth++) {
            for (int var = depth; var <= variables.count(); var += 7) {
              int lit = 2 * var + random.nextInt(2);
              values[lit] = 1;
              values[lit ^ 1] = -1;
            }
            // Without a budget, going up leaves no residual to copy from.
            residuals.backtrack(random.nextInt(depth));
            residuals.beginReduction(depth, values);
            while (!residuals.stepReduction()) {}
            Map<List<Integer>, Integer> open = open(formula, variables, values);
            assertEquals(open, clauses(residuals.current()));
            assertEquals(
                open.keySet().stream().anyMatch(clause -> clause.size() < 2),
                residuals.needsPropagation());
          }
          assertEquals(1, residuals.current().blocks());
        });
  }

  @Test
  void keepsNoCopyOfAFormulaThatIsOverTheBudget() {
    Formula formula = Formulas.pigeonhole(8);
    assertFalse(readsTheFormulaAfterGoingUp(formula, 10 * formula.literals()));
    assertTrue(readsTheFormulaAfterGoingUp(formula, formula.literals() / 2));
  }

  private static boolean readsTheFormulaAfterGoingUp(Formula formula, int budget) {
    Work reading = new Work();
    FormulaReader reader = new FormulaReader(formula, new VariableNumbering(), reading);
    while (!reader.number()) {}
    Residuals residuals = new Residuals(reader, new Work(), budget);
    long before = 0;
    for (int depth : new int[] {0, 1, 1}) {
      residuals.backtrack(0);
      before = reading.total();
      residuals.beginReduction(depth, new byte[2 * formula.variables() + 2]);
      while (!residuals.stepReduction()) {}
    }
    return reading.total() > before;
  }

  private static Map<List<Integer>, Integer> open(
      Formula formula, VariableNumbering variables, byte[] values) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int clause = 0; clause < formula.clauses(); clause++) {
      int[] lits = Arrays.stream(formula.clause(clause)).map(variables::lit).toArray();
      if (Arrays.stream(lits).noneMatch(lit -> values[lit] > 0)) {
        count(Arrays.stream(lits).filter(lit -> values[lit] == 0), counts);
      }
    }
    return counts;
  }

  private static Map<List<Integer>, Integer> clauses(Residual residual) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int block = 0; block < residual.blocks(); block++) {
      for (int tier = 0; tier < residual.block(block).tiers(); tier++) {
        Rows rows = residual.block(block).tier(tier);
        for (int at = 0; at < rows.end; at += rows.width) {
          IntStream cells = Arrays.stream(rows.lits, at, at + rows.width);
          count(cells.filter(lit -> lit != ClauseBlock.FALSE).map(residual::origin), counts);
        }
      }
    }
    return counts;
  }

  private static void count(IntStream clause, Map<List<Integer>, Integer> counts) {
    counts.merge(clause.sorted().boxed().toList(), 1, Integer::sum);
  }
}
