package org.cubeandconquer.lookahead.cutoff;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.CutoffHeuristic;
import org.cubeandconquer.api.spi.Node;
import org.cubeandconquer.api.spi.Side;
import org.junit.jupiter.api.Test;

class CutoffTest {
  /** Returns a node whose difficulty is {@code thousandths} / 1000. */
  private static Node node(int thousandths) {
    return Node.of(1, thousandths - 1, 1000);
  }

  private static void assertThreshold(int thousandths, CutoffHeuristic cutoff) {
    assertFalse(cutoff.cutOff(node(thousandths - 1)));
    assertTrue(cutoff.cutOff(node(thousandths + 1)));
  }

  @Test
  void ccFollowsThePaper() {
    CutoffHeuristic cutoff = new CcCutoff().create(Context.DEFAULT.with(CcCutoff.TOO_DEEP, 2));
    assertThreshold(1_000_000, cutoff);
    cutoff.decided(1);
    cutoff.decided(2);
    assertThreshold(1_102_500, cutoff);
    cutoff.refuted(node(5), Side.CDCL);
    assertThreshold(1_102_500, cutoff);
    cutoff.refuted(node(5), Side.LOOKAHEAD);
    assertThreshold(771_750, cutoff);
    cutoff.decided(3);
    assertThreshold(567_236, cutoff);
  }

  @Test
  void ccRecoversFromAnyRunOfRefutations() {
    CutoffHeuristic cutoff = new CcCutoff().create(Context.DEFAULT);
    for (int i = 0; i < 10_000; i++) {
      cutoff.refuted(node(5), Side.LOOKAHEAD);
    }
    assertTrue(cutoff.cutOff(node(1000)));
    for (int i = 0; i < 1000; i++) {
      cutoff.decided(1);
    }
    assertFalse(cutoff.cutOff(node(1000)));
  }

  @Test
  void cccFollowsThePaper() {
    Context context = Context.DEFAULT.with(CccCutoff.START, 100.0).with(CccCutoff.RISE, 0.0);
    CutoffHeuristic cutoff = new CccCutoff().create(context);
    assertThreshold(100_000, cutoff);
    // d = 10² · (10 + 40) / 100 = 50
    cutoff.refuted(Node.of(10, 40, 100), Side.CDCL);
    assertThreshold(68_000, cutoff);
    cutoff.refuted(Node.of(10, 40, 100), Side.LOOKAHEAD);
    assertThreshold(100_800, cutoff);
  }

  @Test
  void cccRisesWithEachCubeCutOff() {
    Context context = Context.DEFAULT.with(CccCutoff.START, 100.0).with(CccCutoff.RISE, 0.1);
    CutoffHeuristic cutoff = new CccCutoff().create(context);
    assertThreshold(100_000, cutoff);
    assertThreshold(110_000, cutoff);
    assertThreshold(121_000, cutoff);
  }

  @Test
  void depthCountsDecisions() {
    CutoffHeuristic cutoff = new DepthCutoff().create(Context.DEFAULT.with(DepthCutoff.DEPTH, 3));
    assertFalse(cutoff.cutOff(Node.of(2, 90, 100)));
    assertTrue(cutoff.cutOff(Node.of(3, 0, 100)));
  }

  @Test
  void neverCutsNothingOff() {
    assertFalse(new NeverCutoff().create(Context.DEFAULT).cutOff(Node.of(1000, 1000, 2001)));
  }
}
