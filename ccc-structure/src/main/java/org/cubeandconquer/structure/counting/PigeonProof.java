package org.cubeandconquer.structure.counting;

import java.util.List;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.clauses.Findings;
import org.cubeandconquer.structure.sum.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * Refutes pigeons and holes in SR, by exchanging pigeons (Codel, Avigad and Heule, "Verified
 * Substitution Redundancy Checking", 2024): whoever sits in the first hole may be taken to be the
 * first pigeon, and so on, until no hole is left for the last.
 *
 * <p>The formula itself need not be symmetric. The proof first derives the plain pigeonhole formula
 * over new variables, each a copy of the lit that puts a pigeon in a hole, or free if there is
 * none. No witness then touches a clause of the formula, whatever its encoding and its other parts.
 */
final class PigeonProof {
  /** By pigeon and hole: the formula's lit, or 0. */
  private final int[][] sits;

  private final int holes;
  private final Findings findings;
  private int firstCopy;

  private PigeonProof(int[][] sits, Findings findings) {
    this.sits = sits;
    this.findings = findings;
    holes = sits.length - 1;
  }

  /**
   * Returns the proof for the summands of an overloaded network, the demands first. It is null
   * unless they are n + 1 clauses and n at-most-one constraints that meet in one lit at most, and
   * the proof costs no more than so many nodes.
   */
  static @Nullable PigeonProof of(
      List<Constraint> summands, int litBound, long mostNodes, Findings findings, Effort effort) {
    int holes = summands.size() / 2;
    if (holes < 2 || summands.size() != 2 * holes + 1 || costInNodes(holes) > mostNodes) {
      return null;
    }
    int[] pigeonOf = new int[litBound];
    int unplaced = 0;
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      Constraint demand = summands.get(pigeon);
      if (demand.bound() != 1) {
        return null;
      }
      for (int lit : demand.lits()) {
        pigeonOf[lit] = pigeon + 1;
      }
      unplaced += demand.size();
    }
    int[][] sits = new int[holes + 1][holes];
    for (int hole = 0; hole < holes; hole++) {
      Constraint capacity = summands.get(holes + 1 + hole);
      effort.pass(capacity.size());
      for (int lit : capacity.lits()) {
        int pigeon = pigeonOf[lit ^ 1] - 1;
        if (capacity.bound() < capacity.size() - 1 || pigeon < 0 || sits[pigeon][hole] != 0) {
          return null;
        }
        sits[pigeon][hole] = lit ^ 1;
        unplaced--;
      }
    }
    return unplaced == 0 ? new PigeonProof(sits, findings) : null;
  }

  /** Returns how many nodes of a decision diagram take as long to write and check. */
  long costInNodes() {
    return costInNodes(holes);
  }

  /** The copies, and the holes' binary clauses: n³ / 2 of them, each a tenth of a node's work. */
  private static long costInNodes(long holes) {
    return holes * (holes + 1) + holes * holes * holes / 20;
  }

  /** Logs the steps after which the empty clause is RUP. */
  void write() {
    firstCopy = findings.newLit();
    for (int made = 1; made < holes * (holes + 1); made++) {
      findings.newLit();
    }
    copyFormula();
    for (int hole = 0; hole < holes; hole++) {
      for (int pigeon = hole + 1; pigeon <= holes; pigeon++) {
        findings.logSubstituted(new int[] {copy(pigeon, hole) ^ 1}, exchange(hole, pigeon));
      }
    }
  }

  private void copyFormula() {
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      for (int hole = 0; hole < holes; hole++) {
        if (sits[pigeon][hole] != 0) {
          findings.log(copy(pigeon, hole) ^ 1, sits[pigeon][hole]);
          findings.log(copy(pigeon, hole), sits[pigeon][hole] ^ 1);
        }
      }
    }
    for (int hole = 0; hole < holes; hole++) {
      excludeEachOther(hole);
    }
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      int[] somewhere = new int[holes];
      for (int hole = 0; hole < holes; hole++) {
        somewhere[hole] = copy(pigeon, hole);
      }
      findings.log(somewhere);
      for (int hole = 0; hole < holes; hole++) {
        if (sits[pigeon][hole] != 0) {
          findings.delete(copy(pigeon, hole) ^ 1, sits[pigeon][hole]);
          findings.delete(copy(pigeon, hole), sits[pigeon][hole] ^ 1);
        }
      }
    }
  }

  /** A free variable goes first, which makes the clause RAT. Those of two copies are RUP. */
  private void excludeEachOther(int hole) {
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      for (int other = 0; other < pigeon; other++) {
        boolean free = sits[pigeon][hole] == 0;
        findings.log(copy(free ? pigeon : other, hole) ^ 1, copy(free ? other : pigeon, hole) ^ 1);
      }
    }
  }

  /** Returns the witness that gives a hole's own pigeon the seat of a later one, and so on back. */
  private int[] exchange(int own, int later) {
    int[] pairs = new int[4 * (holes - own) - 2];
    int size = 0;
    for (int hole = own; hole < holes; hole++) {
      pairs[size++] = copy(own, hole);
      pairs[size++] = copy(later, hole);
      if (hole > own) {
        pairs[size++] = copy(later, hole);
        pairs[size++] = copy(own, hole);
      }
    }
    return pairs;
  }

  private int copy(int pigeon, int hole) {
    return firstCopy + 2 * (pigeon * holes + hole);
  }
}
