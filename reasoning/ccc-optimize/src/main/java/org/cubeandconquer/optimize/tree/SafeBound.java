package org.cubeandconquer.optimize.tree;

import java.util.Arrays;

/**
 * A lower bound on the cost that holds whatever duals it is given (Neumaier and Shcherbina, 2004).
 * Each row's surplus, which no model has below 0, is taken off the cost in proportion to its dual.
 * What is left is a constant and a reduced cost for each variable, whose least sum is easy to see.
 * From that it takes all that rounding could have added.
 */
final class SafeBound {
  private final Inequalities rows;
  private final double[] costs;
  private final double costMagnitude;
  final double[] reduced;
  long work;

  private double constant;
  private double magnitude;
  private int added;

  SafeBound(Inequalities rows, double[] costs) {
    this.rows = rows;
    this.costs = costs;
    costMagnitude = Arrays.stream(costs).map(Math::abs).sum();
    reduced = new double[costs.length];
  }

  void clear() {
    System.arraycopy(costs, 0, reduced, 0, costs.length);
    constant = 0;
    magnitude = costMagnitude;
    added = 0;
  }

  void add(int index, double dual) {
    if (dual > 0) {
      Inequalities.Row row = rows.get(index);
      for (int i = 0; i < row.variables.length; i++) {
        reduced[row.variables[i]] -= dual * row.weights[i];
      }
      constant += dual * row.degree;
      magnitude += dual * row.magnitude;
      added++;
      work += 2 + row.variables.length / 2;
    }
  }

  /**
   * Returns the bound, given the values of lits. To set a free variable against the sign of its
   * reduced cost raises it by the size of that.
   */
  double least(byte[] lits) {
    double sum = constant;
    for (int variable = 0; variable < reduced.length; variable++) {
      int value = lits[2 * variable];
      sum += value > 0 || (value == 0 && reduced[variable] < 0) ? reduced[variable] : 0;
    }
    work += reduced.length;
    // No number has been through more roundings than this, each of half an ulp of the magnitude.
    int roundings = added + reduced.length + 16;
    double bound = sum - 4 * roundings * Math.ulp(magnitude);
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }
}
