package org.cubeandconquer.count.simplify;

import java.util.ArrayList;
import java.util.List;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;
import org.cubeandconquer.count.solve.Ints;
import org.cubeandconquer.count.solve.Oracle;

/** Drops each literal without which the formula still implies its clause. */
final class Vivification {
  /** The work on a clause grows with the square of its length. */
  private static final int LONGEST = 32;

  private Vivification() {}

  static Cnf shorten(Cnf cnf, Effort effort, long mark) {
    Oracle oracle = new Oracle(cnf, cnf.occurrences(), effort);
    List<int[]> clauses = new ArrayList<>();
    for (int[] clause : cnf.clauses()) {
      boolean tried = clause.length > 2 && clause.length <= LONGEST && effort.isBefore(mark);
      clauses.add(tried ? shortened(clause, oracle, mark) : clause);
    }
    return Units.propagate(cnf.with(clauses), effort);
  }

  private static int[] shortened(int[] clause, Oracle oracle, long mark) {
    Ints needed = new Ints();
    oracle.retract(0);
    for (int tested = 0; tested < clause.length; tested++) {
      for (int later = tested + 1; later < clause.length; later++) {
        oracle.assume(clause[later] ^ 1);
      }
      boolean implied = oracle.solve(mark) == Oracle.Answer.UNSATISFIABLE;
      oracle.retract(needed.size());
      if (!implied) {
        needed.add(clause[tested]);
        oracle.assume(clause[tested] ^ 1);
      }
    }
    return needed.toArray();
  }
}
