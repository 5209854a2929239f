package org.cubeandconquer.predictor.policy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.cubeandconquer.api.Formula;
import org.junit.jupiter.api.Test;

class CountingPolicyTest {
  private static final long TURN_NANOS = 10_000_000;

  /** Returns the counter's part of some turns, if each side finds so many models in each. */
  private static double countersPart(boolean first, int turns, long listed, long counted) {
    CountingPolicy policy = new CountingPolicy(Tuning.DEFAULT, Formula.of(), 0, first);
    long own = 0;
    for (int turn = 1; turn <= turns; turn++) {
      if (policy.isCountersTurn()) {
        policy.counted(TURN_NANOS, BigInteger.valueOf(++own * counted));
      } else {
        policy.listed(TURN_NANOS, BigInteger.valueOf((turn - own) * listed));
      }
    }
    return (double) own / turns;
  }

  @Test
  void aShortListingNeverStartsTheCounter() {
    assertEquals(0, countersPart(false, 700, 1000, 1L << 40));
  }

  @Test
  void theSlowerSideGetsATwentieth() {
    assertEquals(0.05, countersPart(false, 50_000, 1000, 20), 0.005);
    assertEquals(0.05, countersPart(true, 50_000, 1000, 20), 0.005);
    assertEquals(0.05, countersPart(false, 50_000, 0, 0), 0.005);
    assertEquals(0.95, countersPart(true, 50_000, 1000, 50_000), 0.01);
  }

  @Test
  void listingThatIsBeyondHopeGetsNothing() {
    assertEquals(1, countersPart(true, 50_000, 1000, 1L << 40));
    assertTrue(countersPart(false, 50_000, 1000, 1L << 40) > 0.98);
  }

  @Test
  void aSampleThatVariesFewVariablesIsHopeless() {
    assertTrue(CountingPolicy.isListingHopeless(CountingPolicy.SAMPLE, 8, 80));
    assertFalse(CountingPolicy.isListingHopeless(CountingPolicy.SAMPLE, 70, 144));
    assertFalse(CountingPolicy.isListingHopeless(3, 2, 1000));
  }
}
