package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Finds the XORs that are spelled out as clauses. An XOR of k variables has 2^(k-1) of them, and up
 * to half may be missing where shorter clauses subsume them.
 */
final class XorFinder {
  /** Longer XORs are cut into pieces by every encoder: this size takes 512 clauses. */
  private static final int MAX_SIZE = 10;

  private final ClauseSet clauses;

  /** By the hash of a set of variables and a parity: the first such clause, plus 1. */
  private final int[] table;

  /** By first clause: how many have its variables and its parity. */
  private final int[] counts;

  private XorFinder(ClauseSet clauses) {
    this.clauses = clauses;
    table = new int[4 * Integer.highestOneBit(clauses.count() + 1)];
    counts = new int[clauses.count()];
  }

  static List<Constraint> find(ClauseSet clauses) {
    XorFinder finder = new XorFinder(clauses);
    GrowingInts repeated = new GrowingInts();
    for (int index = 0; index < clauses.count(); index++) {
      finder.tally(index, repeated);
    }
    List<Constraint> xors = new ArrayList<>();
    for (int first : repeated.toArray()) {
      finder.addIfComplete(first, xors);
    }
    return xors;
  }

  private void tally(int index, GrowingInts repeated) {
    int[] clause = clauses.get(index);
    if (clause.length > MAX_SIZE) {
      return;
    }
    long hash = 0;
    for (int lit : clause) {
      hash = (hash + (lit >> 1)) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] != 0 && !areOfOneXor(clauses.get(table[slot] - 1), clause)) {
      slot = (slot + 1) & (table.length - 1);
    }
    if (table[slot] == 0) {
      table[slot] = index + 1;
    }
    if (++counts[table[slot] - 1] == 2) {
      repeated.add(table[slot] - 1);
    }
  }

  private static boolean areOfOneXor(int[] first, int[] second) {
    if (first.length != second.length) {
      return false;
    }
    int flips = 0;
    for (int i = 0; i < first.length; i++) {
      if (first[i] >> 1 != second[i] >> 1) {
        return false;
      }
      flips ^= first[i] ^ second[i];
    }
    return flips == 0;
  }

  private void addIfComplete(int first, List<Constraint> xors) {
    int[] clause = clauses.get(first);
    int needed = 1 << (clause.length - 1);
    if (counts[first] == needed || (2 * counts[first] >= needed && hasAllSigns(clause))) {
      int[] positive = new int[clause.length];
      int parity = 1;
      for (int i = 0; i < clause.length; i++) {
        positive[i] = clause[i] & ~1;
        parity ^= clause[i] & 1;
      }
      xors.add(Constraint.xor(parity, positive));
    }
  }

  private boolean hasAllSigns(int[] clause) {
    int[] variant = new int[clause.length];
    for (int flips = 0; flips < 1 << clause.length; flips++) {
      if (Integer.bitCount(flips) % 2 == 0) {
        for (int i = 0; i < clause.length; i++) {
          variant[i] = clause[i] ^ (flips >> i & 1);
        }
        if (!isSubsumed(variant)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether a clause is there, or one that lacks one of its lits. */
  private boolean isSubsumed(int[] clause) {
    boolean found = clauses.indexOf(clause) >= 0;
    int[] shorter = Arrays.copyOfRange(clause, 1, clause.length);
    for (int i = 0; i < shorter.length && !found; i++) {
      found = clauses.indexOf(shorter) >= 0;
      shorter[i] = clause[i];
    }
    return found || clauses.indexOf(shorter) >= 0;
  }
}
