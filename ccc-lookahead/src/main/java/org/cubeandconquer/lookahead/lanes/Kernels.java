package org.cubeandconquer.lookahead.lanes;

/**
 * One pass of propagation over clauses of a small width, written out so that it has no branch: a
 * literal becomes true in the lanes where all the others are false.
 */
final class Kernels {
  private Kernels() {}

  static void twos(int[] lits, int end, long[] masks) {
    for (int at = 0; at < end; at += 2) {
      int a = lits[at];
      int b = lits[at + 1];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      masks[a] |= notB;
      masks[b] |= notA;
    }
  }

  static void threes(int[] lits, int end, long[] masks) {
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
  }

  static void fours(int[] lits, int end, long[] masks) {
    for (int at = 0; at < end; at += 4) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      int d = lits[at + 3];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      long notC = masks[c ^ 1];
      long notD = masks[d ^ 1];
      masks[a] |= notB & (notC & notD);
      masks[b] |= notA & (notC & notD);
      masks[c] |= (notA & notB) & notD;
      masks[d] |= (notA & notB) & notC;
    }
  }

  static void fives(int[] lits, int end, long[] masks) {
    for (int at = 0; at < end; at += 5) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      int d = lits[at + 3];
      int e = lits[at + 4];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      long notC = masks[c ^ 1];
      long notD = masks[d ^ 1];
      long notE = masks[e ^ 1];
      masks[a] |= notB & (notC & (notD & notE));
      masks[b] |= notA & (notC & (notD & notE));
      masks[c] |= (notA & notB) & (notD & notE);
      masks[d] |= ((notA & notB) & notC) & notE;
      masks[e] |= ((notA & notB) & notC) & notD;
    }
  }

  static void sixes(int[] lits, int end, long[] masks) {
    for (int at = 0; at < end; at += 6) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      int d = lits[at + 3];
      int e = lits[at + 4];
      int f = lits[at + 5];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      long notC = masks[c ^ 1];
      long notD = masks[d ^ 1];
      long notE = masks[e ^ 1];
      long notF = masks[f ^ 1];
      long front = notA & notB & notC;
      long back = notD & notE & notF;
      masks[a] |= notB & notC & back;
      masks[b] |= notA & notC & back;
      masks[c] |= notA & notB & back;
      masks[d] |= notE & notF & front;
      masks[e] |= notD & notF & front;
      masks[f] |= notD & notE & front;
    }
  }

  static void sevens(int[] lits, int end, long[] masks) {
    for (int at = 0; at < end; at += 7) {
      int a = lits[at];
      int b = lits[at + 1];
      int c = lits[at + 2];
      int d = lits[at + 3];
      int e = lits[at + 4];
      int f = lits[at + 5];
      int g = lits[at + 6];
      long notA = masks[a ^ 1];
      long notB = masks[b ^ 1];
      long notC = masks[c ^ 1];
      long notD = masks[d ^ 1];
      long notE = masks[e ^ 1];
      long notF = masks[f ^ 1];
      long notG = masks[g ^ 1];
      long front = notA & notB & notC;
      long back = notD & notE & notF & notG;
      masks[a] |= notB & notC & back;
      masks[b] |= notA & notC & back;
      masks[c] |= notA & notB & back;
      masks[d] |= notE & notF & notG & front;
      masks[e] |= notD & notF & notG & front;
      masks[f] |= notD & notE & notG & front;
      masks[g] |= notD & notE & notF & front;
    }
  }
}
