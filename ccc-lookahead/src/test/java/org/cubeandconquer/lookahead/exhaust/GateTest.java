package org.cubeandconquer.lookahead.exhaust;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.lookahead.residual.Loader;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Variables;
import org.cubeandconquer.lookahead.residual.Work;
import org.junit.jupiter.api.Test;

class GateTest {
  private final Work work = new Work();
  private final Gate gate = new Gate(1000, work);

  private static Residual residual(int variables) {
    Residual residual = new Residual();
    Formula formula = Formula.of(IntStream.rangeClosed(1, variables).toArray());
    Loader loader = new Loader(formula, new Variables(), residual, new Work());
    while (!loader.step()) {}
    return residual;
  }

  private void spend(long units) {
    for (long goal = work.total() + units; work.total() < goal; ) {
      work.add(1);
    }
  }

  @Test
  void staysShutInAShortRun() {
    spend(999);
    assertFalse(gate.admits(residual(5)));
    spend(1);
    assertTrue(gate.admits(residual(5)));
  }

  @Test
  void triesLargeNodesOnlyWhileLittleIsWasted() {
    spend(1000);
    gate.probedLeaf(residual(50));
    assertTrue(gate.admits(residual(500)));
    spend(300);
    gate.gaveUp(64);
    assertFalse(gate.admits(residual(51)));
    assertTrue(gate.admits(residual(50)));
    spend(9000);
    assertTrue(gate.admits(residual(500)));
  }

  @Test
  void findsTheNodesWhoseTreesHaveTheWantedSize() {
    spend(1000);
    gate.probedLeaf(residual(30));
    Random random = new Random(1);
    for (int node = 0; node < 2000; node++) {
      int variables = 20 + random.nextInt(80);
      double excess = Math.pow(2, (variables - 60) / 3.0);
      if (gate.admits(residual(variables))) {
        spend(100);
        if (excess > 4) {
          gate.gaveUp(excess);
        } else {
          gate.refuted(excess);
        }
      }
    }
    while (gate.admits(residual(500))) {
      spend(1000);
      gate.gaveUp(64);
    }
    assertTrue(gate.admits(residual(57)));
    assertFalse(gate.admits(residual(63)));
  }
}
