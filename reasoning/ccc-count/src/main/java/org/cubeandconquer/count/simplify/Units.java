package org.cubeandconquer.count.simplify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;
import org.cubeandconquer.count.solve.Oracle;
import org.cubeandconquer.count.solve.Propagator;

/**
 * Leaves each literal that is true in all models as a unit, and its variable in no other clause.
 */
final class Units {
  private Units() {}

  /** Does so for the literals that unit propagation finds, unless the effort is stopped. */
  static Cnf propagate(Cnf cnf, Effort effort) {
    if (effort.isStopped()) {
      return cnf;
    }
    Propagator assignment = new Propagator(cnf, effort);
    if (assignment.isRefuted()) {
      return cnf.with(List.of(new int[0]));
    }
    List<int[]> clauses = new ArrayList<>();
    for (int place = 0; place < assignment.assigned(); place++) {
      clauses.add(new int[] {assignment.trail(place)});
    }
    Ints rest = new Ints();
    for (int[] clause : cnf.clauses()) {
      boolean satisfied = false;
      rest.clear();
      for (int lit : clause) {
        satisfied |= assignment.isTrue(lit);
        if (!assignment.isFalse(lit)) {
          rest.add(lit);
        }
      }
      if (!satisfied) {
        clauses.add(rest.size() == clause.length ? clause : rest.toArray());
      }
    }
    return cnf.with(clauses);
  }

  /** Does so for the backbone: it tries to flip each variable that no model has flipped yet. */
  static Cnf withBackbone(Cnf cnf, Effort effort, long mark) {
    Oracle oracle = new Oracle(cnf, cnf.occurrences(), effort);
    Oracle.Answer first = oracle.solve(mark);
    if (first != Oracle.Answer.SATISFIABLE) {
      return first == Oracle.Answer.UNKNOWN ? cnf : cnf.with(List.of(new int[0]));
    }
    List<int[]> clauses = new ArrayList<>(cnf.clauses());
    BitSet varies = new BitSet();
    for (int var = 0; var < cnf.variables() && effort.isBefore(mark); var++) {
      if (!varies.get(var)) {
        int lit = oracle.inModel(var);
        oracle.retract(0);
        oracle.assume(lit ^ 1);
        Oracle.Answer answer = oracle.solve(mark);
        if (answer == Oracle.Answer.UNSATISFIABLE) {
          clauses.add(new int[] {lit});
        } else if (answer == Oracle.Answer.SATISFIABLE) {
          for (int i = 0; i < oracle.flipped().size(); i++) {
            varies.set(oracle.flipped().get(i));
          }
        }
      }
    }
    return propagate(cnf.with(clauses), effort);
  }
}
