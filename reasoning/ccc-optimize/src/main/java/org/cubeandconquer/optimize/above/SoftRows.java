package org.cubeandconquer.optimize.above;

import java.util.Arrays;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.optimize.rows.Program;
import org.cubeandconquer.optimize.rows.Rows;

/**
 * A program whose costs are all on rows, for local search. A lit whose only use is to excuse one
 * row is left out, and that row has its cost: this is how a soft clause is encoded. Any other cost
 * is on a row that asks for its lit to be false.
 */
final class SoftRows {
  final Rows rows;

  /** What it costs to violate each row, or 0 if that is not allowed. */
  final long[] costs;

  /** For each variable that was left out, the row that it excuses; and -1 for the others. */
  private final int[] excused;

  private final Program program;

  SoftRows(Program program) {
    this.program = program;
    Rows given = program.rows;
    Rows.Builder builder = new Rows.Builder(given.variables);
    long[] rowCosts = new long[given.count + given.variables];
    excused = new int[given.variables];
    Arrays.fill(excused, -1);
    for (int row = 0; row < given.count; row++) {
      int excuse = excuseOf(row, program);
      for (int at = given.starts[row]; at < given.starts[row + 1]; at++) {
        if (given.lits[at] == excuse) {
          excused[excuse >> 1] = row;
          rowCosts[row] = program.costs[excuse];
        } else {
          builder.term(given.weights[at], given.lits[at]);
        }
      }
      builder.atLeast(given.degrees[row]);
    }
    int count = given.count;
    for (int lit = 0; lit < program.costs.length; lit++) {
      if (program.costs[lit] > 0 && excused[lit >> 1] < 0) {
        builder.term(1, lit ^ 1);
        builder.atLeast(1);
        rowCosts[count++] = program.costs[lit];
      }
    }
    rows = builder.build();
    costs = Arrays.copyOf(rowCosts, count);
  }

  /** Returns the problem's model, given the true lits of an assignment that keeps the hard rows. */
  Model model(boolean[] isTrue) {
    return program.model(
        lit -> {
          int row = excused[lit >> 1];
          return row < 0 ? isTrue[lit] : isViolated(row, isTrue) == (program.costs[lit] > 0);
        });
  }

  private boolean isViolated(int row, boolean[] isTrue) {
    long lack = rows.degrees[row];
    for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      lack -= isTrue[rows.lits[at]] ? rows.weights[at] : 0;
    }
    return lack > 0;
  }

  /** Returns the cheapest lit that does nothing but satisfy a row by itself, or -1. */
  private static int excuseOf(int row, Program program) {
    Rows rows = program.rows;
    int excuse = -1;
    for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      int lit = rows.lits[at];
      if (program.costs[lit] > 0
          && rows.weights[at] == rows.degrees[row]
          && rows.uses(lit) + rows.uses(lit ^ 1) == 1
          && (excuse < 0 || program.costs[lit] < program.costs[excuse])) {
        excuse = lit;
      }
    }
    return rows.starts[row + 1] - rows.starts[row] > 1 ? excuse : -1;
  }
}
