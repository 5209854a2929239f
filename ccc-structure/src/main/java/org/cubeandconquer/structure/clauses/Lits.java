package org.cubeandconquer.structure.clauses;

import java.util.Arrays;

/** Helpers for lits and for arrays of them. */
public final class Lits {
  private Lits() {}

  /** Returns the lit of a DIMACS literal. */
  public static int of(int dimacs) {
    return Math.abs(dimacs) << 1 | dimacs >>> 31;
  }

  /** Returns the negation of each lit. */
  public static int[] negated(int[] lits) {
    int[] negated = new int[lits.length];
    for (int i = 0; i < lits.length; i++) {
      negated[i] = lits[i] ^ 1;
    }
    return negated;
  }

  /** Returns some lits followed by others. */
  public static int[] concat(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Returns a sorted copy. */
  public static int[] sorted(int... lits) {
    int[] sorted = lits.clone();
    sort(sorted);
    return sorted;
  }

  /** Sorts in place. Most clauses are too short to repay the library's way in. */
  public static void sort(int[] lits) {
    if (lits.length > 16) {
      Arrays.sort(lits);
      return;
    }
    for (int i = 1; i < lits.length; i++) {
      int lit = lits[i];
      int at = i;
      for (; at > 0 && lits[at - 1] > lit; at--) {
        lits[at] = lits[at - 1];
      }
      lits[at] = lit;
    }
  }

  /** Returns, for each lit below a bound, the indices of the sets that contain it. */
  public static int[][] occurrences(int[][] sets, int bound, Effort effort) {
    int[] counts = new int[bound];
    for (int[] set : sets) {
      count(set, counts, effort);
    }
    int[][] lists = new int[bound][];
    int[] none = {};
    for (int lit = 0; lit < bound; lit++) {
      effort.pass(1);
      lists[lit] = counts[lit] == 0 ? none : new int[counts[lit]];
    }
    for (int index = sets.length - 1; index >= 0; index--) {
      enter(sets[index], index, lists, counts, effort);
    }
    return lists;
  }

  /** Scrambles a number, with the finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
  public static long hash(long value) {
    long z = value + 0x9E3779B97F4A7C15L;
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  // Here and in the other passes over all clauses, the body of the loop is a method of its own:
  // the JVM compiles that after 200 calls, but a loop only after 60,000 turns.
  private static void count(int[] set, int[] counts, Effort effort) {
    effort.pass(set.length);
    for (int lit : set) {
      counts[lit]++;
    }
  }

  private static void enter(int[] set, int index, int[][] lists, int[] counts, Effort effort) {
    effort.pass(set.length);
    for (int lit : set) {
      lists[lit][--counts[lit]] = index;
    }
  }
}
