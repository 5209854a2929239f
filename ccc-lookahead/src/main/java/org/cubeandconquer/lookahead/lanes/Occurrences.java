package org.cubeandconquer.lookahead.lanes;

import java.util.Arrays;
import org.cubeandconquer.lookahead.residual.Block;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.Work;

/**
 * For each literal, the clauses that it shortens: first the other literal of each binary one, then
 * the other two of each ternary one, then the number of each long one.
 */
final class Occurrences {
  private final Work work;
  private Residual residual = new Residual();
  private int step;

  /** The three lists of literal l start at cells 3l, 3l + 1 and 3l + 2, and end at the next. */
  int[] starts = {};

  int[] entries = {};

  /** By number of a long clause: its block and its offset there. */
  int[] places = {};

  int longClauses;

  Occurrences(Work work) {
    this.work = work;
  }

  void attach(Residual residual) {
    this.residual = residual;
    step = 0;
  }

  /** Counts or enters one block, and returns whether the lists are complete. */
  boolean build() {
    int blocks = residual.blocks();
    int cells = 3 * residual.literalBound() + 1;
    if (step == 0) {
      starts = starts.length < cells ? new int[cells] : starts;
      Arrays.fill(starts, 0, cells, 0);
      longClauses = 0;
    } else if (step == blocks) {
      allocate(cells);
    }
    Block block = residual.block(step % blocks);
    if (step < blocks) {
      count(block);
    } else {
      enter(block, step - blocks);
    }
    work.add(2L * block.cells());
    return ++step == 2 * blocks;
  }

  private void count(Block block) {
    for (int at = 0; at < block.binariesEnd; at++) {
      starts[3 * (block.binaries[at] ^ 1)]++;
    }
    for (int at = 0; at < block.ternariesEnd; at++) {
      starts[3 * (block.ternaries[at] ^ 1) + 1] += 2;
    }
    int[] longs = block.longs;
    for (int at = 0; at < block.longsEnd; at += Block.span(longs[at])) {
      for (int i = longs[at]; i > 0; i--) {
        starts[3 * (longs[at + i] ^ 1) + 2]++;
      }
      longClauses++;
    }
  }

  /** Turns the counts into the ends of the lists, which are then filled backwards. */
  private void allocate(int cells) {
    int total = 0;
    for (int i = 0; i < cells; i++) {
      total = Math.addExact(total, starts[i]);
      starts[i] = total;
    }
    entries = entries.length < total ? new int[total] : entries;
    places = places.length < 2 * longClauses ? new int[2 * longClauses] : places;
    longClauses = 0;
    work.add(cells);
  }

  private void enter(Block block, int index) {
    int[] binaries = block.binaries;
    for (int at = 0; at < block.binariesEnd; at++) {
      entries[--starts[3 * (binaries[at] ^ 1)]] = binaries[at ^ 1];
    }
    int[] ternaries = block.ternaries;
    for (int at = 0; at < block.ternariesEnd; at += 3) {
      enterTernary(ternaries[at], ternaries[at + 1], ternaries[at + 2]);
      enterTernary(ternaries[at + 1], ternaries[at], ternaries[at + 2]);
      enterTernary(ternaries[at + 2], ternaries[at], ternaries[at + 1]);
    }
    int[] longs = block.longs;
    for (int at = 0; at < block.longsEnd; at += Block.span(longs[at])) {
      for (int i = longs[at]; i > 0; i--) {
        entries[--starts[3 * (longs[at + i] ^ 1) + 2]] = longClauses;
      }
      places[2 * longClauses] = index;
      places[2 * longClauses++ + 1] = at;
    }
  }

  private void enterTernary(int lit, int a, int b) {
    int at = starts[3 * (lit ^ 1) + 1] -= 2;
    entries[at] = a;
    entries[at + 1] = b;
  }
}
