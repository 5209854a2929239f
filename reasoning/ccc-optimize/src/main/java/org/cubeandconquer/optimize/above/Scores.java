package org.cubeandconquer.optimize.above;

import java.util.Arrays;
import org.cubeandconquer.optimize.rows.Rows;

/**
 * A full assignment, and what flipping each variable would gain. A row's penalty is its price times
 * what it lacks of its degree, in units of its mean weight; so a false clause has its price.
 */
final class Scores {
  /** Sums of prices drift by rounding, and a gain must be more than that. */
  private static final double NOISE = 1e-6;

  final double[] gains;
  final SparseSet gaining;
  final SparseSet violatedHard;
  final SparseSet violatedSoft;

  /** The cost of the violated soft rows. */
  long cost;

  long work;

  private final Rows rows;
  private final long[] costs;
  private final boolean[] isTrue;

  /** For each row, its degree less the weight of its true lits. */
  private final long[] lack;

  private final double[] units;

  /** For each row, its penalty for each 1 that it lacks. */
  private final double[] rates;

  /** Starts with every variable false and every price 0. */
  Scores(SoftRows soft) {
    rows = soft.rows;
    costs = soft.costs;
    gains = new double[rows.variables];
    gaining = new SparseSet(rows.variables);
    violatedHard = new SparseSet(rows.count);
    violatedSoft = new SparseSet(rows.count);
    isTrue = new boolean[2 * rows.variables];
    lack = rows.degrees.clone();
    units = new double[rows.count];
    rates = new double[rows.count];
    for (int lit = 1; lit < isTrue.length; lit += 2) {
      isTrue[lit] = true;
    }
    for (int row = 0; row < rows.count; row++) {
      double total = 0;
      for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
        total += rows.weights[at];
        lack[row] -= isTrue[rows.lits[at]] ? rows.weights[at] : 0;
      }
      units[row] = total / (rows.starts[row + 1] - rows.starts[row]);
      if (lack[row] > 0) {
        noteViolated(row, true);
      }
    }
  }

  boolean isTrue(int lit) {
    return isTrue[lit];
  }

  void clearPrices() {
    Arrays.fill(rates, 0);
    for (int variable = 0; variable < gains.length; variable++) {
      gains[variable] = 0;
      gaining.set(variable, false);
    }
  }

  void raisePrice(int row, double amount) {
    double rate = amount / units[row];
    rates[row] += rate;
    work += 2 + rows.starts[row + 1] - rows.starts[row];
    for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      add(rows.lits[at] >> 1, rate * saving(at, lack[row]));
    }
  }

  void flip(int variable) {
    int nowTrue = isTrue[2 * variable] ? 2 * variable + 1 : 2 * variable;
    double gain = gains[variable];
    change(nowTrue, -1);
    change(nowTrue ^ 1, 1);
    isTrue[nowTrue] = true;
    isTrue[nowTrue ^ 1] = false;
    add(variable, -gain - gains[variable]);
  }

  private void change(int lit, int sign) {
    work += 2 + rows.uses(lit);
    for (int use = rows.useStarts[lit]; use < rows.useStarts[lit + 1]; use++) {
      int row = rows.useRows[use];
      long before = lack[row];
      long after = before + sign * rows.useWeights[use];
      lack[row] = after;
      if (Math.max(before, after) > -rows.weights[rows.starts[row]]) {
        rescore(row, before, after);
      }
    }
  }

  private void rescore(int row, long before, long after) {
    work += 2 + rows.starts[row + 1] - rows.starts[row];
    for (int at = rows.starts[row]; at < rows.starts[row + 1]; at++) {
      long change = saving(at, after) - saving(at, before);
      if (change != 0) {
        add(rows.lits[at] >> 1, rates[row] * change);
      }
    }
    if ((before > 0) != (after > 0)) {
      noteViolated(row, after > 0);
    }
  }

  /** Returns by how much flipping a term would lower what its row lacks, counting from 0. */
  private long saving(int at, long lacking) {
    long weight = rows.weights[at];
    return Math.max(0, lacking) - Math.max(0, lacking + (isTrue[rows.lits[at]] ? weight : -weight));
  }

  private void add(int variable, double gain) {
    gains[variable] += gain;
    gaining.set(variable, gains[variable] > NOISE);
  }

  private void noteViolated(int row, boolean violated) {
    (costs[row] > 0 ? violatedSoft : violatedHard).set(row, violated);
    cost += violated ? costs[row] : -costs[row];
  }
}
