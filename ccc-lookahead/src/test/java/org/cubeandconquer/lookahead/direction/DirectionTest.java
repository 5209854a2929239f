package org.cubeandconquer.lookahead.direction;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.DirectionHeuristic;
import org.cubeandconquer.api.spi.Finding;
import org.junit.jupiter.api.Test;

class DirectionTest {
  private static final Finding.Split POSITIVE_REDUCES_MORE = new Finding.Split(7, 3, 2, 0, 9);
  private static final Finding.Split NEGATIVE_REDUCES_MORE = new Finding.Split(7, 2, 3, 0, 9);

  @Test
  void discrepancyFirstTakesTheGreaterReduction() {
    DirectionHeuristic direction = new DiscrepancyFirst().create(Context.DEFAULT);
    assertTrue(direction.positiveFirst(POSITIVE_REDUCES_MORE));
    assertFalse(direction.positiveFirst(NEGATIVE_REDUCES_MORE));
  }

  @Test
  void satisfiableFirstTakesTheSmallerReduction() {
    DirectionHeuristic direction = new SatisfiableFirst().create(Context.DEFAULT);
    assertFalse(direction.positiveFirst(POSITIVE_REDUCES_MORE));
    assertTrue(direction.positiveFirst(NEGATIVE_REDUCES_MORE));
  }
}
