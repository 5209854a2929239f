package org.cubeandconquer.lookahead.residual;

import java.util.Arrays;

/**
 * A run of clauses, small enough that a pass over it needs no poll of the limits.
 *
 * <p>Variable v has the literals 2v and 2v + 1. Variable 0 is the constant that pads clauses to a
 * fixed width: a unit or empty clause is a binary one padded with {@link #FALSE}.
 */
public final class Block {
  /** The literal that is always false. */
  public static final int FALSE = 0;

  /** The literal that is always true. */
  public static final int TRUE = 1;

  /** Pairs of literals, up to {@link #binariesEnd}. */
  public int[] binaries = {};

  /** Triples of literals, up to {@link #ternariesEnd}. */
  public int[] ternaries = {};

  /** Longer clauses, up to {@link #longsEnd}: each is its size, then groups of four literals. */
  public int[] longs = {};

  public int binariesEnd;
  public int ternariesEnd;
  public int longsEnd;

  /** Returns the length of the entry in {@link #longs} of a clause of this size. */
  public static int span(int size) {
    return 1 + ((size + 3) & ~3);
  }

  /** Returns the number of array cells in use. */
  public int cells() {
    return binariesEnd + ternariesEnd + longsEnd;
  }

  /** Adds a clause that names no variable twice. */
  public void add(int[] lits, int size) {
    if (size <= 2) {
      addBinary(size > 0 ? lits[0] : FALSE, size > 1 ? lits[1] : FALSE);
    } else if (size == 3) {
      ternaries = withRoom(ternaries, ternariesEnd + 3);
      System.arraycopy(lits, 0, ternaries, ternariesEnd, 3);
      ternariesEnd += 3;
    } else {
      int end = longsEnd + span(size);
      longs = withRoom(longs, end);
      longs[longsEnd] = size;
      System.arraycopy(lits, 0, longs, longsEnd + 1, size);
      Arrays.fill(longs, longsEnd + 1 + size, end, FALSE);
      longsEnd = end;
    }
  }

  /** Adds a binary clause. */
  public void addBinary(int a, int b) {
    binaries = withRoom(binaries, binariesEnd + 2);
    binaries[binariesEnd++] = a;
    binaries[binariesEnd++] = b;
  }

  /** Makes room for whatever the clauses of {@code source} may shrink to, and one spare entry. */
  void reserveFor(Block source) {
    int longClauses = source.longsEnd / span(4);
    int ternaryClauses = source.ternariesEnd / 3 + longClauses;
    binaries = withRoom(binaries, source.binariesEnd + 2 * ternaryClauses + 2);
    ternaries = withRoom(ternaries, 3 * ternaryClauses + 3);
    longs = withRoom(longs, source.longsEnd + span(4));
  }

  private static int[] withRoom(int[] array, int needed) {
    return needed <= array.length ? array : Arrays.copyOf(array, needed + needed / 4);
  }
}
