package org.cubeandconquer.lookahead.lanes;

import org.cubeandconquer.lookahead.residual.Block;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * Propagates by passing over every clause until nothing changes. That needs no index and hardly a
 * branch, which beats occurrence lists when 62 probes touch most of a small residual anyway.
 */
public final class Sweeper implements Propagator {
  private final Work work;
  private Block block = new Block();
  private int bound;

  /** Counts its work in {@code work}. */
  public Sweeper(Work work) {
    this.work = work;
  }

  /** Turns to another residual, which has one block. */
  @Override
  public void attach(Residual residual) {
    block = residual.block(0);
    bound = residual.literalBound();
  }

  @Override
  public boolean index() {
    return true;
  }

  @Override
  public void reset(Lanes lanes) {
    lanes.reset(bound, true);
  }

  @Override
  public boolean propagate(Lanes lanes) {
    long failedBefore = lanes.failed;
    int before = census(lanes);
    while (true) {
      sweepBinaries(lanes.masks);
      sweepTernaries(lanes.masks);
      int after = census(lanes);
      if (after == before && block.longsEnd > 0) {
        sweepLongs(lanes);
        after = census(lanes);
      }
      if (lanes.failed != failedBefore) {
        return false;
      }
      if (after == before) {
        return true;
      }
      before = after;
    }
  }

  /** Finds the failed lanes, and counts the assignments in the others. */
  private int census(Lanes lanes) {
    long[] masks = lanes.masks;
    long live = ~lanes.failed;
    long conflicts = 0;
    int count = 0;
    for (int lit = 0; lit < bound; lit += 2) {
      conflicts |= masks[lit] & masks[lit + 1];
      count += Long.bitCount((masks[lit] | masks[lit + 1]) & live);
    }
    lanes.failed |= conflicts;
    work.add(bound / 2);
    return count;
  }

  private void sweepBinaries(long[] masks) {
    int[] lits = block.binaries;
    int end = block.binariesEnd;
    for (int at = 0; at < end; at += 2) {
      int a = lits[at];
      int b = lits[at + 1];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      masks[a] |= notB;
      masks[b] |= notA;
    }
    work.add(end);
  }

  private void sweepTernaries(long[] masks) {
    int[] lits = block.ternaries;
    int end = block.ternariesEnd;
    for (int at = 0; at < end; at += 3) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      long notC = masks[c ^ 1];
      masks[a] |= notB & notC;
      masks[b] |= notA & notC;
      masks[c] |= notA & notB;
    }
    work.add(end);
  }

  private void sweepLongs(Lanes lanes) {
    for (int at = 0; at < block.longsEnd; ) {
      at = lanes.propagateLong(block.longs, at);
    }
    work.add(block.longsEnd);
  }
}
