package org.cubeandconquer.lookahead.lanes;

import java.util.Arrays;
import org.cubeandconquer.lookahead.residual.Block;

/**
 * 64 partial assignments of one residual. The lane {@link #BASE} assumes nothing, and what holds in
 * it holds in all.
 */
public final class Lanes {
  /** Every lane. */
  public static final long ALL = -1;

  /** The lane that assumes nothing. It is the sign bit. */
  public static final long BASE = Long.MIN_VALUE;

  /** By literal: the lanes in which it is true. A failed lane holds anything. */
  long[] masks = {};

  /** The lanes that have met a conflict. */
  long failed;

  /** Every literal whose mask is not 0, and perhaps others, up to {@link #touchedCount}. */
  int[] touched = {};

  int touchedCount;

  /** The literals whose masks have grown since they were last propagated. */
  final Agenda agenda = new Agenda();

  /** Whether all literals count as touched and the agenda is not kept. */
  private boolean dense;

  /** Empties the lanes, for a residual with literals below {@code bound}. */
  void reset(int bound, boolean dense) {
    if (masks.length < bound) {
      masks = new long[bound];
      touched = new int[bound + 1];
    } else if (this.dense) {
      Arrays.fill(masks, 0, touchedCount, 0);
    } else {
      for (int i = 0; i < touchedCount; i++) {
        masks[touched[i]] = 0;
      }
    }
    this.dense = dense;
    agenda.reset(bound);
    failed = 0;
    touchedCount = dense ? bound : 0;
    for (int lit = 0; lit < touchedCount; lit++) {
      touched[lit] = lit;
    }
    raise(Block.TRUE, ALL);
  }

  /** Makes what holds in one lane of {@code outer} hold in all of these, which must be empty. */
  public void adopt(Lanes outer, int lane) {
    for (int i = 0; i < outer.touchedCount; i++) {
      int lit = outer.touched[i];
      long mask = -(outer.masks[lit] >>> lane & 1);
      if (!dense && mask != 0 && masks[lit] == 0) {
        touched[touchedCount++] = lit;
      }
      masks[lit] = mask;
    }
  }

  /** Makes a literal true in some lanes. */
  public void raise(int lit, long lanes) {
    long old = masks[lit];
    masks[lit] = old | lanes;
    if (!dense && (lanes & ~old) != 0) {
      touched[touchedCount] = lit;
      touchedCount += old == 0 ? 1 : 0;
      agenda.add(lit);
    }
  }

  /** Marks lanes as failed. */
  public void fail(long lanes) {
    failed |= lanes;
  }

  /** Takes back all that does not hold in the base lane. */
  public void keepBase() {
    int kept = 0;
    for (int i = 0; i < touchedCount; i++) {
      int lit = touched[i];
      masks[lit] >>= 63;
      touched[kept] = lit;
      kept += dense ? 1 : (int) masks[lit] & 1;
    }
    touchedCount = kept;
    failed = 0;
  }

  /** Returns the lanes that have met a conflict. */
  public long failed() {
    return failed;
  }

  /** Returns, by literal, the lanes in which it is true. A failed lane holds anything. */
  public long[] masks() {
    return masks;
  }

  /** Returns an array that starts with every literal that is true in a lane, and perhaps more. */
  public int[] touched() {
    return touched;
  }

  /** Returns how many literals of {@link #touched} count. */
  public int touchedCount() {
    return touchedCount;
  }

  /** Propagates the long clause at an offset, and returns the offset of the next. */
  int propagateLong(int[] longs, int start) {
    long[] truth = masks;
    int stop = start + Block.span(longs[start]);
    // The lanes in which all the literals so far are false, and those in which all but one are.
    long all = ~failed;
    long nearly = all;
    int at = start + 1;
    do {
      long a = truth[longs[at] ^ 1];
      long b = truth[longs[at + 1] ^ 1];
      long c = truth[longs[at + 2] ^ 1];
      long d = truth[longs[at + 3] ^ 1];
      long four = a & b & c & d;
      long three = (a & b & (c | d)) | (c & d & (a | b));
      nearly = (nearly & four) | (all & three);
      all &= four;
      at += 4;
    } while (at != stop && nearly != 0);
    if (nearly != 0) {
      failed |= all;
      for (at = start + 1; at != stop; at++) {
        raise(longs[at], nearly & ~truth[longs[at] ^ 1]);
      }
    }
    return stop;
  }
}
