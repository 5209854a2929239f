package org.cubeandconquer.lookahead.residual;

/**
 * Copies a residual under an assignment, a block at a time.
 *
 * <p>The loops trade clarity for speed. A clause's fate cannot be predicted, so they do not branch
 * on it: they write the clause to every place where it may belong, and advance only the right one.
 * Conditions are masks, -1 for yes and 0 for no, so {@code end += open & 2} keeps a clause only if
 * it is open. A literal is renamed to -1 if it is true and to 0 if it is false, so the OR of a
 * clause's literals is negative just if the clause is satisfied.
 */
final class ResidualCopier {
  private final Work work;

  /** By old literal: the new one, 0 if it is false, or -1 if it is true. */
  private int[] renamed = {};

  /** The offsets of the long clauses that have lost a literal. */
  private int[] shortened = {};

  private int shortClauses;

  ResidualCopier(Work work) {
    this.work = work;
  }

  /** Numbers the free variables. {@code values} is 1, -1 or 0 by original literal. */
  void rename(Residual from, Residual to, byte[] values) {
    assert from != to && from.variables() < to.origins().length;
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
      // A free variable gets the next two literals, a true one -1 and 0, and a false one 0 and -1.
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

  /** Appends the open clauses of one block to another. */
  void copy(ClauseBlock from, ClauseBlock to) {
    copyBinaries(from.binaries(), to.binaries());
    copyTernaries(from.ternaries(), to.ternaries(), to.binaries());
    for (int tier = ClauseBlock.FIRST_LONG_TIER; tier < from.tiers(); tier++) {
      Rows rows = from.tier(tier);
      if (rows.end > 0) {
        copyShortened(rows, copyWhole(rows, to.rowsFor(rows.width)), to);
      }
    }
    work.add(2L * from.cells());
  }

  private void copyBinaries(Rows from, Rows to) {
    int[] names = renamed;
    int[] in = from.lits;
    int[] out = to.reserve(from.end);
    int end = to.end;
    int tooShort = 0;
    for (int at = 0, stop = from.end; at < stop; at += 2) {
      int a = names[in[at]];
      int b = names[in[at + 1]];
      int open = ~(a | b) >> 31;
      out[end] = a;
      out[end + 1] = b;
      end += open & 2;
      tooShort |= open & ~(present(a) & present(b));
    }
    to.end = end;
    shortClauses |= tooShort;
  }

  private void copyTernaries(Rows from, Rows to, Rows toBinaries) {
    int[] names = renamed;
    int[] in = from.lits;
    int[] out = to.reserve(from.end);
    int[] binaries = toBinaries.reserve(from.end / 3 * 2);
    int end = to.end;
    int binariesEnd = toBinaries.end;
    int tooShort = 0;
    for (int at = 0, stop = from.end; at < stop; at += 3) {
      int a = names[in[at]];
      int b = names[in[at + 1]];
      int c = names[in[at + 2]];
      int open = ~(a | b | c) >> 31;
      int whole = present(a) & present(b) & present(c);
      out[end] = a;
      out[end + 1] = b;
      out[end + 2] = c;
      end += whole & 3;
      int first = Math.max(a, Math.max(b, c));
      int second = a + b + c - first;
      binaries[binariesEnd] = first;
      binaries[binariesEnd + 1] = second;
      binariesEnd += open & ~whole & 2;
      tooShort |= open & ~present(second);
    }
    to.end = end;
    toBinaries.end = binariesEnd;
    shortClauses |= tooShort;
  }

  /** Copies the long clauses that keep every cell, and returns how many others are open. */
  private int copyWhole(Rows from, Rows to) {
    int width = from.width;
    if (shortened.length <= from.end / width) {
      shortened = new int[from.end / width + 1];
    }
    int[] offsets = shortened;
    int[] names = renamed;
    int[] in = from.lits;
    int[] out = to.reserve(from.end);
    int end = to.end;
    int count = 0;
    for (int at = 0, stop = from.end; at < stop; at += width) {
      int a = names[in[at]];
      int b = names[in[at + 1]];
      int c = names[in[at + 2]];
      int d = names[in[at + 3]];
      out[end] = a;
      out[end + 1] = b;
      out[end + 2] = c;
      out[end + 3] = d;
      int least = Math.min(Math.min(a, b), Math.min(c, d));
      for (int i = 4; i < width; i++) {
        int lit = names[in[at + i]];
        out[end + i] = lit;
        least = Math.min(least, lit);
      }
      end += present(least) & width;
      offsets[count] = at;
      count += (~least & (least - 1)) >>> 31;
    }
    to.end = end;
    return count;
  }

  private void copyShortened(Rows from, int count, ClauseBlock to) {
    int[] names = renamed;
    int[] in = from.lits;
    for (int i = 0; i < count; i++) {
      int start = shortened[i];
      int stop = start + from.width;
      int size = 0;
      for (int at = start; at < stop; at++) {
        size -= present(names[in[at]]);
      }
      Rows rows = to.rowsFor(size);
      assert size <= rows.width && rows.width <= from.width;
      int[] out = rows.reserve(rows.width);
      for (int at = start, put = rows.end; at < stop; at++) {
        int lit = names[in[at]];
        out[put] = lit;
        put -= present(lit);
      }
      rows.close(size);
      shortClauses |= (size - 2) >> 31;
    }
  }

  /** Returns -1 for a free literal, and 0 for an assigned one. */
  private static int present(int renamedLit) {
    return -renamedLit >> 31;
  }
}
