package org.cubeandconquer.optimize.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cubeandconquer.optimize.rows.Rows;

/**
 * Rows over variables from 0 to 1, in floating point and scaled to a length of 1. More may come.
 */
final class Inequalities {
  /** The weighted variables add up to at least the degree. */
  static final class Row {
    final int[] variables;
    final double[] weights;
    final double degree;

    /**
     * The sum of the sizes of the numbers that it was made of, which bounds its rounding errors.
     */
    final double magnitude;

    private Row(int[] lits, long[] litWeights, long litDegree) {
      variables = new int[lits.length];
      weights = new double[lits.length];
      double length = Math.sqrt(Arrays.stream(litWeights).asDoubleStream().map(w -> w * w).sum());
      long rest = litDegree;
      for (int i = 0; i < lits.length; i++) {
        boolean negated = (lits[i] & 1) != 0;
        variables[i] = lits[i] >> 1;
        weights[i] = (negated ? -litWeights[i] : litWeights[i]) / length;
        rest -= negated ? litWeights[i] : 0;
      }
      degree = rest / length;
      magnitude = Math.abs(degree) + Arrays.stream(weights).map(Math::abs).sum();
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final int[] uses;
  private final int[][] useRows;
  private final double[][] useWeights;

  Inequalities(Rows given) {
    uses = new int[given.variables];
    useRows = new int[given.variables][4];
    useWeights = new double[given.variables][4];
    for (int row = 0; row < given.count; row++) {
      add(
          Arrays.copyOfRange(given.lits, given.starts[row], given.starts[row + 1]),
          Arrays.copyOfRange(given.weights, given.starts[row], given.starts[row + 1]),
          given.degrees[row]);
    }
  }

  /** Adds the row that the weights of the true lits reach a degree. */
  void add(int[] lits, long[] weights, long degree) {
    Row row = new Row(lits, weights, degree);
    for (int i = 0; i < lits.length; i++) {
      int variable = row.variables[i];
      int use = uses[variable]++;
      if (use == useRows[variable].length) {
        useRows[variable] = Arrays.copyOf(useRows[variable], 2 * use);
        useWeights[variable] = Arrays.copyOf(useWeights[variable], 2 * use);
      }
      useRows[variable][use] = rows.size();
      useWeights[variable][use] = row.weights[i];
    }
    rows.add(row);
  }

  int count() {
    return rows.size();
  }

  Row get(int index) {
    return rows.get(index);
  }

  double surplus(int index, double[] values) {
    Row row = rows.get(index);
    double sum = -row.degree;
    for (int i = 0; i < row.variables.length; i++) {
      sum += row.weights[i] * values[row.variables[i]];
    }
    return sum;
  }

  /** Accounts for a variable's move in each row, and returns the work of that. */
  int addToSurplus(int variable, double distance, double[] surplus) {
    int[] indices = useRows[variable];
    double[] weights = useWeights[variable];
    for (int use = 0; use < uses[variable]; use++) {
      surplus[indices[use]] += weights[use] * distance;
    }
    return 2 + uses[variable] / 4;
  }
}
