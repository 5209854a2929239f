package org.cubeandconquer.lookahead.exhaust;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cubeandconquer.lookahead.lanes.Lanes;
import org.cubeandconquer.lookahead.residual.ClauseBlock;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Rows;
import org.cubeandconquer.lookahead.residual.Work;
import org.cubeandconquer.testkit.Formulas;
import org.cubeandconquer.testkit.Trials;
import org.junit.jupiter.api.Test;

class BinaryCountsTest {
  @Test
  void agreeWithCountingEachLaneByItself() {
    Trials.run(
        100,
        random -> {
          int width = random.nextInt(2, 6);
          Residual residual = new Root(Formulas.uniform(width, 40, 50 * width, random)).residual;
          long[] masks = new long[residual.literalBound()];
          for (int lit = 2; lit < masks.length; lit += 2) {
            long assigned = random.nextLong();
            masks[lit] = assigned & random.nextLong();
            masks[lit + 1] = assigned & ~masks[lit];
          }
          ClauseBlock block = residual.block(0);
          BinaryCounts counts = new BinaryCounts(new Work());
          counts.count(block, masks.length, masks, Lanes.ALL);
          for (int lane = 0; lane < Long.SIZE; lane++) {
            assertLane(counts, block, masks, lane);
          }
        });
  }

  private static void assertLane(BinaryCounts counts, ClauseBlock block, long[] masks, int lane) {
    int[] expected = new int[masks.length];
    for (int tier = 0; tier < block.tiers() && block.tier(tier).width <= 4; tier++) {
      Rows rows = block.tier(tier);
      for (int at = 0; at < rows.end; at += rows.width) {
        int[] left =
            Arrays.stream(rows.lits, at, at + rows.width)
                .filter(lit -> !Lanes.has(masks[lit ^ 1], lane))
                .toArray();
        if (left.length <= 2 && IntStream.of(left).noneMatch(lit -> Lanes.has(masks[lit], lane))) {
          IntStream.of(left).forEach(lit -> expected[lit]++);
        }
      }
    }
    for (int lit = 2; lit < masks.length; lit++) {
      if (!Lanes.has(masks[lit] | masks[lit ^ 1], lane)) {
        for (int least = 1; least <= 3; least++) {
          assertEquals(expected[lit] >= least, Lanes.has(counts.atLeast(least, lit), lane));
        }
      }
    }
  }
}
