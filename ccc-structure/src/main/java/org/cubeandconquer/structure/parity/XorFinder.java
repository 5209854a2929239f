package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.sum.Constraint;

/**
 * Finds the XORs that are spelled out as clauses. An XOR of k variables has 2^(k-1) of them, and up
 * to half may be missing where shorter clauses subsume them (Soos and Meel, "BIRD: Engineering an
 * Efficient CNF-XOR SAT Solver", 2019).
 */
final class XorFinder {
  /** Longer XORs are cut into pieces by every encoder: this size takes 512 clauses. */
  static final int MAX_SIZE = 10;

  private final ClauseSet clauses;
  private final Effort effort;
  private final List<Constraint> xors = new ArrayList<>();
  private final BitSet clausesOfXors = new BitSet();

  /** By the hash of a set of variables and a parity: the first such clause, plus 1. */
  private final int[] table;

  /** By first clause: how many have its variables and its parity. */
  private final int[] counts;

  /** By clause: the first that has its variables and its parity. */
  private final int[] firsts;

  /** Finds the XORs. */
  XorFinder(ClauseSet clauses, Effort effort) {
    this.clauses = clauses;
    this.effort = effort;
    table = new int[4 * Integer.highestOneBit(clauses.count() + 1)];
    counts = new int[clauses.count()];
    firsts = new int[clauses.count()];
    for (int index = 0; index < clauses.count(); index++) {
      tally(index);
    }
    for (int index = 0; index < clauses.count(); index++) {
      noteIfOfAnXor(index);
    }
  }

  List<Constraint> xors() {
    return xors;
  }

  /** Returns the indices of the XORs' own clauses. */
  BitSet clausesOfXors() {
    return clausesOfXors;
  }

  /** Returns the positive lits of the variables that are not frozen and in no other clause. */
  BitSet litsOnlyInXors(BitSet frozen) {
    BitSet lits = new BitSet();
    for (int lit = 2; lit < clauses.litBound(); lit += 2) {
      effort.pass(1);
      if (!frozen.get(lit >> 1)
          && clauses.mentions(lit)
          && isOnlyInXors(lit)
          && isOnlyInXors(lit ^ 1)) {
        lits.set(lit);
      }
    }
    return lits;
  }

  private boolean isOnlyInXors(int lit) {
    for (int index : clauses.containing(lit)) {
      effort.pass(1);
      if (!clausesOfXors.get(index)) {
        return false;
      }
    }
    return true;
  }

  private void tally(int index) {
    int[] clause = clauses.get(index);
    effort.pass(2L * clause.length);
    firsts[index] = index;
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
    firsts[index] = table[slot] - 1;
    counts[firsts[index]]++;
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

  private void noteIfOfAnXor(int index) {
    int[] clause = clauses.get(index);
    effort.pass(1);
    if (firsts[index] < index) {
      clausesOfXors.set(index, clausesOfXors.get(firsts[index]));
    } else if (clause.length <= MAX_SIZE
        && counts[index] >= Math.max(2, (1 << clause.length) / 4)
        && (counts[index] == 1 << (clause.length - 1) || hasAllSigns(clause))) {
      clausesOfXors.set(index);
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
    effort.pass((long) clause.length * clause.length);
    boolean found = clauses.indexOf(clause) >= 0;
    int[] shorter = Arrays.copyOfRange(clause, 1, clause.length);
    for (int i = 0; i < shorter.length && !found; i++) {
      found = clauses.indexOf(shorter) >= 0;
      shorter[i] = clause[i];
    }
    return found || clauses.indexOf(shorter) >= 0;
  }
}
