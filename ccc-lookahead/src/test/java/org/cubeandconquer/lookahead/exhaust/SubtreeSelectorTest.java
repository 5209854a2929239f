package org.cubeandconquer.lookahead.exhaust;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.lookahead.residual.FormulaReader;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Residuals;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.residual.Work;
import org.junit.jupiter.api.Test;

class SubtreeSelectorTest {
  private final Work work = new Work();
  private final SubtreeSelector selector = new SubtreeSelector(1000, work);

  private static Residual residual(int variables) {
    Formula formula = Formula.of(IntStream.rangeClosed(1, variables).toArray());
    FormulaReader reader = new FormulaReader(formula, new VariableNumbering(), new Work());
    while (!reader.number()) {}
    Residuals residuals = new Residuals(reader, new Work());
    residuals.beginReduction(0, new byte[2 * variables + 2]);
    while (!residuals.stepReduction()) {}
    return residuals.current();
  }

  private void spend(long units) {
    for (long goal = work.total() + units; work.total() < goal; ) {
      work.add(1);
    }
  }

  @Test
  void staysShutInAShortRun() {
    spend(999);
    assertFalse(selector.admits(residual(5)));
    spend(1);
    assertTrue(selector.admits(residual(5)));
  }

  @Test
  void triesLargeNodesOnlyWhileLittleIsWasted() {
    spend(1000);
    selector.probedLeaf(residual(50));
    assertTrue(selector.admits(residual(500)));
    spend(300);
    selector.gaveUp(64);
    assertFalse(selector.admits(residual(51)));
    assertTrue(selector.admits(residual(50)));
    spend(9000);
    assertTrue(selector.admits(residual(500)));
  }

  @Test
  void findsTheNodesWhoseTreesHaveTheWantedSize() {
    spend(1000);
    selector.probedLeaf(residual(30));
    Random random = new Random(1);
    for (int node = 0; node < 2000; node++) {
      int variables = 20 + random.nextInt(80);
      double excess = Math.pow(2, (variables - 60) / 3.0);
      if (selector.admits(residual(variables))) {
        spend(100);
        if (excess > 4) {
          selector.gaveUp(excess);
        } else {
          selector.refuted(excess);
        }
      }
    }
    while (selector.admits(residual(500))) {
      spend(1000);
      selector.gaveUp(64);
    }
    assertTrue(selector.admits(residual(57)));
    assertFalse(selector.admits(residual(63)));
  }
}
