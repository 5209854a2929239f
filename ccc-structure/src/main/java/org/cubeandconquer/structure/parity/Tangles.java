package org.cubeandconquer.structure.parity;

/**
 * Tells linear systems from the XOR gates of a circuit, by their cycles. Sums of XORs say something
 * new only where variables cancel, which takes a cycle. A Tseitin formula has one for every other
 * XOR and a random system more, while adders have few. The variables are kept in disjoint sets,
 * with path halving (Tarjan and van Leeuwen, 1984).
 */
final class Tangles {
  /** Search tries all values of fewer cycles at once. */
  private static final int MIN_CYCLES = 8;

  private static final int MAX_XORS_PER_CYCLE = 4;

  // By variable. A parent is 0 for a variable of no XOR, and the counts are those of a root's set.
  private final int[] parents;
  private final int[] xors;
  private final int[] cycles;

  Tangles(int variables) {
    parents = new int[variables + 1];
    xors = new int[variables + 1];
    cycles = new int[variables + 1];
  }

  /** Notes an XOR or an equivalence. */
  void add(int[] literals, int size) {
    int root = root(Math.abs(literals[0]));
    for (int i = 1; i < size; i++) {
      int other = root(Math.abs(literals[i]));
      if (other == root) {
        cycles[root]++;
      } else {
        parents[other] = root;
        xors[root] += xors[other];
        cycles[root] += cycles[other];
      }
    }
    xors[root] += size > 2 ? 1 : 0;
  }

  boolean isInXor(int variable) {
    return parents[variable] != 0;
  }

  boolean isInTangle(int variable) {
    if (!isInXor(variable)) {
      return false;
    }
    int root = root(variable);
    return cycles[root] >= Math.max(MIN_CYCLES, xors[root] / MAX_XORS_PER_CYCLE);
  }

  private int root(int variable) {
    if (parents[variable] == 0) {
      parents[variable] = variable;
    }
    int at = variable;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
