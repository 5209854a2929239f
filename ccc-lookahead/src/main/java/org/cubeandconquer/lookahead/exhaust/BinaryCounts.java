package org.cubeandconquer.lookahead.exhaust;

import java.util.Arrays;
import org.cubeandconquer.lookahead.residual.ClauseBlock;
import org.cubeandconquer.lookahead.residual.Rows;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * For each literal and lane, how many open clauses hold the literal and just one other that is
 * free. A count stops at three, so it is three masks: the lanes where it is at least one, two and
 * three. To count a clause in the lanes 0110:
 *
 * <pre>
 *          at least 1   at least 2   at least 3   the counts of lanes 3210
 * before   0011         0010         0000         0 0 2 1
 * after    0111         0010         0010         0 1 3 1
 * </pre>
 *
 * <p>Clauses of more than four literals are left out: they are too seldom binary to repay a look.
 */
final class BinaryCounts {
  private static final int MOST = 3;

  private final Work work;
  private long[] counts = {};

  // The clauses of four literals that are binary in some lane: where each starts, and those lanes.
  private int[] starts = {};
  private long[] binaryIn = {};

  BinaryCounts(Work work) {
    this.work = work;
  }

  /** Returns the lanes in which a free literal's count is at least {@code count}, from 1 to 3. */
  long atLeast(int count, int lit) {
    return counts[MOST * lit + count - 1];
  }

  /** Counts anew in some lanes, in which propagation must have ended without a conflict. */
  void count(ClauseBlock block, int literalBound, long[] masks, long lanes) {
    if (counts.length < MOST * literalBound) {
      counts = new long[MOST * literalBound];
    }
    Arrays.fill(counts, 0, MOST * literalBound, 0);
    countTwos(block.binaries(), masks);
    countThrees(block.ternaries(), masks);
    if (block.tiers() > ClauseBlock.FIRST_LONG_TIER) {
      countFours(block.tier(ClauseBlock.FIRST_LONG_TIER), masks, lanes);
    }
  }

  private void countTwos(Rows rows, long[] masks) {
    int[] lits = rows.lits;
    long[] tally = counts;
    for (int at = 0, end = rows.end; at < end; at += 2) {
      long open = ~(masks[lits[at]] | masks[lits[at + 1]]);
      add(tally, lits[at], open);
      add(tally, lits[at + 1], open);
    }
    work.add(2L * rows.end);
  }

  private void countThrees(Rows rows, long[] masks) {
    int[] lits = rows.lits;
    long[] tally = counts;
    for (int at = 0, end = rows.end; at < end; at += 3) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      long binary =
          ~(masks[a] | masks[b] | masks[c]) & (masks[a ^ 1] | masks[b ^ 1] | masks[c ^ 1]);
      add(tally, a, binary);
      add(tally, b, binary);
      add(tally, c, binary);
    }
    work.add(2L * rows.end);
  }

  /** Few of these are binary in any lane, so they are first listed, with no branch on that. */
  private void countFours(Rows rows, long[] masks, long lanes) {
    if (starts.length <= rows.end / 4) {
      starts = new int[rows.end / 4 + 1];
      binaryIn = new long[starts.length];
    }
    int[] lits = rows.lits;
    long[] tally = counts;
    int found = 0;
    for (int at = 0, end = rows.end; at < end; at += 4) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      int d = lits[at + 3];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      long notC = masks[c ^ 1];
      long notD = masks[d ^ 1];
      long twoFalse = (notA & notB) | (notC & notD) | ((notA | notB) & (notC | notD));
      long binary = lanes & twoFalse & ~(masks[a] | masks[b] | masks[c] | masks[d]);
      starts[found] = at;
      binaryIn[found] = binary;
      found += (int) ((binary | -binary) >>> 63);
    }
    for (int i = 0; i < found; i++) {
      add(tally, lits[starts[i]], binaryIn[i]);
      add(tally, lits[starts[i] + 1], binaryIn[i]);
      add(tally, lits[starts[i] + 2], binaryIn[i]);
      add(tally, lits[starts[i] + 3], binaryIn[i]);
    }
    work.add(rows.end + 8L * found);
  }

  private static void add(long[] tally, int lit, long lanes) {
    int at = MOST * lit;
    tally[at + 2] |= tally[at + 1] & lanes;
    tally[at + 1] |= tally[at] & lanes;
    tally[at] |= lanes;
  }
}
