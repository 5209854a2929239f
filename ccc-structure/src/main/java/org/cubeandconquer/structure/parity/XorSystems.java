package org.cubeandconquer.structure.parity;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.structure.clauses.GrowingInts;
import org.cubeandconquer.structure.clauses.Lits;
import org.cubeandconquer.structure.sum.Constraint;

/** Sorts XORs into systems that share no variable, without the XORs that are in no short sum. */
final class XorSystems {
  private final List<Constraint> xors;
  private final int[][] occurrences;
  private final int[] degrees;
  private final boolean[] taken;

  private XorSystems(List<Constraint> xors, int litBound) {
    this.xors = xors;
    int[][] lits = new int[xors.size()][];
    for (int i = 0; i < lits.length; i++) {
      lits[i] = xors.get(i).lits();
    }
    occurrences = Lits.occurrences(lits, litBound);
    degrees = new int[litBound];
    for (int lit = 0; lit < litBound; lit++) {
      degrees[lit] = occurrences[lit].length;
    }
    taken = new boolean[xors.size()];
  }

  /** Returns the systems, each in breadth-first order, so that neighbours have much to cancel. */
  static List<List<Constraint>> of(List<Constraint> xors, int litBound) {
    XorSystems components = new XorSystems(xors, litBound);
    components.dropLoose();
    List<List<Constraint>> systems = new ArrayList<>();
    for (int first = 0; first < xors.size(); first++) {
      if (!components.taken[first]) {
        systems.add(components.around(first));
      }
    }
    return systems;
  }

  /** A variable of one XOR alone never cancels, and three of them make every sum too long. */
  private void dropLoose() {
    GrowingInts pending = new GrowingInts();
    for (int index = 0; index < taken.length; index++) {
      pending.add(index);
    }
    while (!pending.isEmpty()) {
      int index = pending.pop();
      if (!taken[index] && ownVariables(index) > 2) {
        taken[index] = true;
        for (int lit : xors.get(index).lits()) {
          if (--degrees[lit] == 1) {
            for (int other : occurrences[lit]) {
              pending.add(other);
            }
          }
        }
      }
    }
  }

  private int ownVariables(int index) {
    int own = 0;
    for (int lit : xors.get(index).lits()) {
      own += degrees[lit] == 1 ? 1 : 0;
    }
    return own;
  }

  private List<Constraint> around(int first) {
    List<Constraint> system = new ArrayList<>();
    system.add(xors.get(first));
    taken[first] = true;
    for (int next = 0; next < system.size(); next++) {
      for (int lit : system.get(next).lits()) {
        for (int i = 0; degrees[lit] > 0 && i < occurrences[lit].length; i++) {
          int other = occurrences[lit][i];
          if (!taken[other]) {
            taken[other] = true;
            system.add(xors.get(other));
          }
        }
        degrees[lit] = 0;
      }
    }
    return system;
  }
}
