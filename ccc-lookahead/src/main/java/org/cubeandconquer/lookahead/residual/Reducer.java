package org.cubeandconquer.lookahead.residual;

/**
 * Copies a residual under an assignment, a block at a time.
 *
 * <p>The loops trade clarity for speed. A clause's fate cannot be predicted, so they do not branch
 * on it: they write the clause to every place where it may belong, and advance only the right one.
 */
final class Reducer {
  private final Work work;

  /** By old literal: the new one, 0 if it is false, or -1 if it is true. */
  private int[] renamed = {};

  private int shortClauses;

  Reducer(Work work) {
    this.work = work;
  }

  /** Numbers the free variables. {@code values} is 1, -1 or 0 by original literal. */
  void rename(Residual from, Residual to, byte[] values) {
    if (renamed.length < from.literalBound()) {
      renamed = new int[from.literalBound()];
    }
    int[] names = renamed;
    int[] oldOrigins = from.origins();
    int[] newOrigins = to.origins();
    float[] oldWeights = from.weights();
    float[] newWeights = to.weights();
    int next = 1;
    for (int var = 1; var <= from.variables(); var++) {
      int value = values[2 * oldOrigins[var]];
      int free = (value & 1) - 1;
      names[2 * var] = (2 * next & free) | (-value >> 1);
      names[2 * var + 1] = ((2 * next + 1) & free) | (value >> 1);
      newOrigins[next] = oldOrigins[var];
      newWeights[2 * next] = oldWeights[2 * var];
      newWeights[2 * next + 1] = oldWeights[2 * var + 1];
      next -= free;
    }
    to.setVariables(next - 1);
    shortClauses = 0;
    work.add(4L * from.variables());
  }

  /** Returns whether a unit or empty clause was written since {@link #rename}. */
  boolean foundShortClause() {
    return shortClauses != 0;
  }

  void copy(Block from, Block to) {
    to.reserveFor(from);
    copyBinaries(from, to);
    copyTernaries(from, to);
    copyLongs(from, to);
    work.add(2L * from.cells());
  }

  private void copyBinaries(Block from, Block to) {
    int[] names = renamed;
    int[] in = from.binaries;
    int[] out = to.binaries;
    int end = 0;
    int tooShort = 0;
    for (int at = 0; at < from.binariesEnd; at += 2) {
      int a = names[in[at]];
      int b = names[in[at + 1]];
      int open = ~(a | b) >> 31;
      out[end] = a;
      out[end + 1] = b;
      end += open & 2;
      tooShort |= open & ~(present(a) & present(b));
    }
    to.binariesEnd = end;
    shortClauses |= tooShort;
  }

  private void copyTernaries(Block from, Block to) {
    int[] names = renamed;
    int[] in = from.ternaries;
    int[] out = to.ternaries;
    int[] binaries = to.binaries;
    int end = 0;
    int binariesEnd = to.binariesEnd;
    int tooShort = 0;
    for (int at = 0; at < from.ternariesEnd; at += 3) {
      int a = names[in[at]];
      int b = names[in[at + 1]];
      int c = names[in[at + 2]];
      int open = ~(a | b | c) >> 31;
      int whole = present(a) & present(b) & present(c);
      out[end] = a;
      out[end + 1] = b;
      out[end + 2] = c;
      end += open & whole & 3;
      int first = Math.max(a, Math.max(b, c));
      int second = a + b + c - first;
      binaries[binariesEnd] = first;
      binaries[binariesEnd + 1] = second;
      binariesEnd += open & ~whole & 2;
      tooShort |= open & ~present(second);
    }
    to.ternariesEnd = end;
    to.binariesEnd = binariesEnd;
    shortClauses |= tooShort;
  }

  private void copyLongs(Block from, Block to) {
    int[] names = renamed;
    int[] in = from.longs;
    int[] out = to.longs;
    int end = 0;
    for (int at = 0; at < from.longsEnd; ) {
      int stop = at + Block.span(in[at]);
      int put = end + 1;
      int any = 0;
      at++;
      do {
        int a = names[in[at]];
        int b = names[in[at + 1]];
        int c = names[in[at + 2]];
        int d = names[in[at + 3]];
        any |= a | b | c | d;
        out[put] = a;
        put -= present(a);
        out[put] = b;
        put -= present(b);
        out[put] = c;
        put -= present(c);
        out[put] = d;
        put -= present(d);
        at += 4;
      } while (at != stop);
      out[put] = Block.FALSE;
      out[put + 1] = Block.FALSE;
      out[put + 2] = Block.FALSE;
      int size = put - end - 1;
      int open = ~any >> 31;
      out[end] = size;
      if ((open & (size - 4)) < 0) {
        addShortened(out[end + 1], out[end + 2], out[end + 3], to);
      } else {
        end += open & Block.span(size);
      }
    }
    to.longsEnd = end;
  }

  private void addShortened(int a, int b, int c, Block to) {
    int whole = present(c);
    to.ternaries[to.ternariesEnd] = a;
    to.ternaries[to.ternariesEnd + 1] = b;
    to.ternaries[to.ternariesEnd + 2] = c;
    to.ternariesEnd += whole & 3;
    to.binaries[to.binariesEnd] = a;
    to.binaries[to.binariesEnd + 1] = b;
    to.binariesEnd += ~whole & 2;
    shortClauses |= ~present(b);
  }

  /** Returns -1 for a free literal, and 0 for an assigned one. */
  private static int present(int renamedLit) {
    return -renamedLit >> 31;
  }
}
