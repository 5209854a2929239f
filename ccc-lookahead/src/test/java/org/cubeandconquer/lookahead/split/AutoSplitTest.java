package org.cubeandconquer.lookahead.split;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.cubeandconquer.testkit.Formulas;
import org.junit.jupiter.api.Test;

class AutoSplitTest {
  @Test
  void tellsCircuitsFromCombinatorialFormulas() {
    Random random = new Random(1);
    assertTrue(AutoSplit.isLikeACircuit(Formulas.commutativity(8)));
    assertTrue(AutoSplit.isLikeACircuit(Formulas.miter(10, 200, random)));
    assertFalse(AutoSplit.isLikeACircuit(Formulas.uniform(3, 200, 850, random)));
    assertFalse(AutoSplit.isLikeACircuit(Formulas.waerden(100, 3, 10)));
    assertFalse(AutoSplit.isLikeACircuit(Formulas.pigeonhole(10)));
  }
}
