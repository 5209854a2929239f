package org.cubeandconquer.structure.parity;

import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;

/** XORs, known by their indices, and linked by some of their variables. Each can be taken once. */
final class XorGraph {
  private final int[][] links;
  private final Effort effort;
  private final boolean[] taken;
  private final int[] takenBy;

  // By positive lit.
  private final int[][] occurrences;
  private final int[] degrees;
  private final boolean[] followed;

  /** Takes, for each XOR, the positive lits that link it to others. */
  XorGraph(int[][] links, int litBound, Effort effort) {
    this.links = links;
    this.effort = effort;
    taken = new boolean[links.length];
    takenBy = new int[links.length];
    occurrences = Lits.occurrences(links, litBound, effort);
    degrees = new int[litBound];
    for (int lit = 0; lit < litBound; lit += 2) {
      degrees[lit] = occurrences[lit].length;
    }
    followed = new boolean[litBound];
  }

  /** Returns how many XORs have a link and have not been peeled. */
  int degree(int lit) {
    return degrees[lit];
  }

  boolean isTaken(int xor) {
    return taken[xor];
  }

  /** Returns a link that a peeled XOR had alone, or the one by which an XOR was reached. */
  int takenBy(int xor) {
    return takenBy[xor];
  }

  /** Takes each XOR that has so many links alone, until there is none, and returns them in turn. */
  int[] peel(int alone) {
    GrowingInts peeled = new GrowingInts();
    GrowingInts pending = new GrowingInts();
    for (int first = 0; first < links.length; first++) {
      pending.add(first);
      while (!pending.isEmpty()) {
        int xor = pending.pop();
        if (!taken[xor] && hasAlone(xor, alone)) {
          peeled.add(xor);
          remove(xor, pending);
        }
      }
    }
    return peeled.toArray();
  }

  /** Takes all that an XOR is linked to, breadth first, so that neighbours have much to cancel. */
  int[] around(int first) {
    GrowingInts reached = new GrowingInts();
    reached.add(first);
    taken[first] = true;
    for (int next = 0; next < reached.size(); next++) {
      for (int lit : links[reached.get(next)]) {
        if (!followed[lit]) {
          follow(lit, reached);
        }
      }
    }
    return reached.toArray();
  }

  private boolean hasAlone(int xor, int wanted) {
    effort.pass(1 + links[xor].length);
    int count = 0;
    for (int lit : links[xor]) {
      if (degrees[lit] == 1 && ++count == wanted) {
        takenBy[xor] = lit;
        return true;
      }
    }
    return false;
  }

  private void remove(int xor, GrowingInts pending) {
    taken[xor] = true;
    for (int lit : links[xor]) {
      if (--degrees[lit] == 1) {
        for (int other : occurrences[lit]) {
          pending.add(other);
        }
      }
    }
  }

  private void follow(int lit, GrowingInts reached) {
    followed[lit] = true;
    for (int other : occurrences[lit]) {
      effort.pass(2);
      if (!taken[other]) {
        taken[other] = true;
        takenBy[other] = lit;
        reached.add(other);
      }
    }
  }
}
