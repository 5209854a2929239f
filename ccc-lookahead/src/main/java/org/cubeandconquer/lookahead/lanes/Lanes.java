package org.cubeandconquer.lookahead.lanes;

import java.util.Arrays;
import org.cubeandconquer.lookahead.residual.ClauseBlock;

/**
 * 64 partial assignments of one residual, side by side. Each literal has a {@code long}, its mask,
 * whose bit i says whether the literal is true in assignment i, or lane i. One AND or OR then takes
 * a step of unit propagation in all lanes at once.
 *
 * <p>Take the clauses (¬a ∨ c), (a ∨ c), (¬b ∨ d) and (¬b ∨ ¬c ∨ ¬d), and probe a, ¬a, b and ¬b in
 * lanes 0 to 3. A clause makes a literal true in the lanes where all its other literals are false:
 *
 * <pre>
 * step                       lanes 3210
 * the probes                 a     0001
 *                            ¬a    0010
 *                            b     0100
 *                            ¬b    1000
 * (¬a ∨ c)        c |= a     c     0001
 * (a ∨ c)         c |= ¬a    c     0011   true under a and under ¬a, so c is necessary:
 *                            c     1111   it is raised in all lanes
 * (¬b ∨ d)        d |= b     d     0100
 * (¬b ∨ ¬c ∨ ¬d)  ¬d |= b&amp;c  ¬d    0100   d &amp; ¬d = 0100, so lane 2 has failed:
 *                            ¬b    1111   b is a failed literal
 * </pre>
 *
 * <p>Lane 63, {@link #BASE}, assumes nothing, so what holds in it is proved, and holds in all. It
 * is the sign bit: a negative mask is that of a proved literal.
 */
public final class Lanes {
  /** Every lane. */
  public static final long ALL = -1;

  /** The lane that assumes nothing. It is the sign bit. */
  public static final long BASE = Long.MIN_VALUE;

  /** Up to this width, reading on costs less than a branch that may be mispredicted. */
  private static final int WIDEST_READ_WHOLE = 8;

  /** By literal: the lanes in which it is true. A failed lane holds anything. */
  long[] masks = {};

  /** The lanes that have met a conflict. */
  long failed;

  /** Every literal whose mask is not 0, and perhaps others, up to {@link #touchedCount}. */
  int[] touched = {};

  int touchedCount;

  /** The literals whose masks have grown since they were last propagated. */
  final UniqueQueue pending = new UniqueQueue();

  /** Whether all literals count as touched and {@link #pending} is not kept. */
  private boolean dense;

  /** Returns whether a literal with this mask is proved. */
  public static boolean isProved(long mask) {
    return (mask & BASE) != 0;
  }

  /** Returns the lanes whose own assumption implies a literal: none, if it is proved anyway. */
  public static long unlessProved(long mask) {
    return mask & ~(mask >> 63);
  }

  /** Returns whether a mask has a lane. */
  public static boolean has(long mask, int lane) {
    return (mask >>> lane & 1) != 0;
  }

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
    assert isClear(bound) : "a literal had a mask and was not listed as touched";
    this.dense = dense;
    pending.reset(bound);
    failed = 0;
    touchedCount = dense ? bound : 0;
    for (int lit = 0; lit < touchedCount; lit++) {
      touched[lit] = lit;
    }
    raise(ClauseBlock.TRUE, ALL);
  }

  private boolean isClear(int bound) {
    long any = 0;
    for (int lit = 0; lit < bound; lit++) {
      any |= masks[lit];
    }
    return any == 0;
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
      pending.add(lit);
    }
  }

  /** Marks these lanes as failed, and no others. */
  public void failOnly(long lanes) {
    failed = lanes;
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
      // The shift copies the base lane into all.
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

  /** Propagates a clause of four or more literals. */
  void propagateLong(int[] lits, int start, int width) {
    long[] truth = masks;
    long a = truth[lits[start] ^ 1];
    long b = truth[lits[start + 1] ^ 1];
    long c = truth[lits[start + 2] ^ 1];
    long d = truth[lits[start + 3] ^ 1];
    // The lanes in which all the literals so far are false, and those in which all but one are.
    long all = a & b & c & d;
    long nearly = ((a & b & (c | d)) | (c & d & (a | b))) & ~failed;
    int stop = start + width;
    for (int at = start + 4; at < stop && (width <= WIDEST_READ_WHOLE || nearly != 0); at++) {
      long next = truth[lits[at] ^ 1];
      nearly &= next | all;
      all &= next;
    }
    if (nearly != 0) {
      failed |= all & nearly;
      for (int at = start; at < stop; at++) {
        raise(lits[at], nearly & ~truth[lits[at] ^ 1]);
      }
    }
  }
}
