package org.cubeandconquer.structure.symmetry;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.structure.clauses.ClauseSet;
import org.cubeandconquer.structure.clauses.Effort;
import org.cubeandconquer.structure.group.Group;

/** Ranks lits by how much they constrain, so that symmetry is broken where the search begins. */
final class LiteralRanks {
  private final ClauseSet clauses;

  /** By lit: the sum of 2^-size over its clauses (Jeroslow and Wang, 1990), or 0 until needed. */
  private final long[] weights;

  private final Effort effort;

  LiteralRanks(ClauseSet clauses, Effort effort) {
    this.clauses = clauses;
    this.effort = effort;
    weights = new long[clauses.litBound()];
  }

  /** Returns the weight of a lit's variable. */
  long ofVariable(int lit) {
    return of(lit) + of(lit ^ 1);
  }

  /** Returns whether a lit is seldom true: it is one way to meet one clause, and forbids more. */
  boolean isRare(int lit) {
    return clauses.containing(lit).length == 1 && of(lit ^ 1) > of(lit);
  }

  /** Returns the lit of a variable that is to come first: a rare one, or else the likelier one. */
  int leading(int lit) {
    if (isRare(lit) || isRare(lit ^ 1)) {
      return isRare(lit) ? lit : lit ^ 1;
    }
    return of(lit ^ 1) > of(lit) ? lit ^ 1 : lit;
  }

  /** Returns a lit of each cell that has several: large cells first, and then heavy ones. */
  List<Integer> rankedCells(Group group) {
    List<Integer> lits = new ArrayList<>();
    for (int lit : group.movableCells()) {
      if (leading(lit) == lit) {
        lits.add(lit);
      }
    }
    lits.sort(
        (first, second) ->
            group.cellSize(first) != group.cellSize(second)
                ? group.cellSize(second) - group.cellSize(first)
                : Long.compare(ofVariable(second), ofVariable(first)));
    return lits;
  }

  private long of(int lit) {
    if (weights[lit] == 0) {
      for (int index : clauses.containing(lit)) {
        effort.pass(1);
        weights[lit] += 1L << Math.max(0, Integer.SIZE - clauses.get(index).length);
      }
    }
    return weights[lit];
  }
}
