package org.cubeandconquer.lookahead.exhaust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.lookahead.path.ScopedLemmas;
import org.junit.jupiter.api.Test;

class LaneBranchingTest {
  /** If 1 is false, each literal of 2 is in two binary clauses. */
  private final Root root =
      new Root(
          Formula.builder()
              .add(1, 2, 3)
              .add(1, 2, 4)
              .add(1, -2, 5)
              .add(1, -2, 6)
              .add(3, 5, 7)
              .build());

  private final long[] masks = new long[root.residual.literalBound()];
  private final LaneSearches searches =
      new LaneSearches(
          new DecisionTree(new ScopedLemmas(ProofLog.NONE, root.variables)), root.work);
  private final LaneBranching branching = new LaneBranching(searches, root.work);

  @Test
  void eachLaneGoesByItsOwnBinaryClausesAndThenByWeight() {
    begin();
    masks[lit(-1)] = 0b01;
    masks[lit(1)] = 0b10;
    assertEquals(0, branching.decide(0b11, masks));
    assertEquals(0b01, masks[lit(2)] | masks[lit(-2)]);
    assertEquals(0b10, masks[lit(7)] | masks[lit(-7)]);
  }

  @Test
  void lanesWaitForEachOtherOnlyWhileCountsChangeTheirChoices() {
    begin();
    assertFalse(branching.isDue(0b0001, 0b1111));
    assertTrue(branching.isDue(0b0011, 0b1111));
    branching.decide(0b1, masks);
    begin();
    assertTrue(branching.isDue(0b0001, 0b1111));
  }

  /** Begins a search in which 7 weighs most. */
  private void begin() {
    Arrays.fill(masks, 0);
    root.residual.weights()[lit(7)] = 9;
    searches.begin(masks, masks.length);
    branching.begin(root.residual);
  }

  private int lit(int dimacs) {
    int lit = 2;
    while (root.variables.dimacs(root.residual.origin(lit)) != dimacs) {
      lit++;
    }
    return lit;
  }
}
