package org.cubeandconquer.optimize.tree;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * The dual simplex method (Lemke, 1954) on {@link Inequalities}. It only proposes values and duals:
 * {@link SafeBound} draws the conclusions.
 *
 * <p>A vertex is given by as many tight constraints as there are variables, each in a slot: a
 * variable at one of its bounds, or a row that holds with equality. Every other variable is basic,
 * and is kept as a dense combination of the slots. So is the cost, whose coefficients are the
 * duals. A step puts the most violated constraint into the slot that keeps the duals' signs right.
 * Rows that are not tight take no memory, so there may be many more rows than variables.
 */
final class Simplex {
  enum Outcome {
    /** No constraint is violated. */
    SOLVED,
    /** The duals suggest a cost above the cutoff. */
    CUT_OFF,
    /** The steps ran out. */
    STOPPED
  }

  private static final double FEASIBLE = 1e-6;
  private static final double DUAL_FEASIBLE = 1e-9;
  private static final double SMALLEST_PIVOT = 1e-6;
  private static final double ZERO = 1e-11;

  /** Costs are changed at random by up to this part, or ties would stall the method. */
  private static final double PERTURBATION = 1e-6;

  final double[] values;

  /** By how much its cost may exceed the true one. */
  final double margin;

  long work;

  private final Inequalities rows;
  private final int size;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;

  /** What is in each slot: a variable, or the complement of a row's index. */
  private final int[] tight;

  /** Each variable's slot, or -1 if it is basic. */
  private final int[] slots;

  private final double[][] combinations;
  private final Deque<double[]> spare = new ArrayDeque<>();
  private final double[] duals;
  private final double[] pivotRow;

  /** By how much each row exceeds its degree. */
  private double[] surplus = {};

  /**
   * A violated constraint that nothing can repair may have any dual: this one passes the cutoff.
   */
  private double ray;

  /** That constraint, if it is a row; and else negative. */
  private int rayRow;

  Simplex(Inequalities rows, double[] trueCosts) {
    this.rows = rows;
    size = trueCosts.length;
    values = new double[size];
    lower = new double[size];
    upper = new double[size];
    tight = new int[size];
    slots = new int[size];
    combinations = new double[size][0];
    duals = new double[size];
    pivotRow = new double[size];
    costs = new double[size];
    SplittableRandom random = new SplittableRandom(0);
    double least = Arrays.stream(trueCosts).map(Math::abs).filter(c -> c > 0).min().orElse(1);
    double changed = 0;
    for (int variable = 0; variable < size; variable++) {
      double change =
          PERTURBATION * (least + Math.abs(trueCosts[variable])) * random.nextDouble(0.5, 1);
      costs[variable] = trueCosts[variable] + change;
      changed += change;
    }
    margin = 2 * changed;
    Arrays.fill(upper, 1);
    reset();
  }

  /** Forgets the vertex, and with it the rounding errors. */
  void reset() {
    for (int variable = 0; variable < size; variable++) {
      release(variable);
      tight[variable] = variable;
      slots[variable] = variable;
      duals[variable] = costs[variable];
      values[variable] = 0;
    }
    surplus = new double[0];
  }

  /** Takes the bounds from the values of lits: 1 for true, -1 for false and 0 for free. */
  void setBounds(byte[] lits) {
    int known = surplus.length;
    if (known < rows.count()) {
      surplus = Arrays.copyOf(surplus, rows.count());
      for (int row = known; row < surplus.length; row++) {
        surplus[row] = rows.surplus(row, values);
      }
    }
    work += size;
    for (int variable = 0; variable < size; variable++) {
      lower[variable] = lits[2 * variable] > 0 ? 1 : 0;
      upper[variable] = lits[2 * variable] < 0 ? 0 : 1;
      int slot = slots[variable];
      if (slot >= 0) {
        boolean high = Math.abs(duals[slot]) < ZERO ? values[variable] > 0.5 : duals[slot] < 0;
        move(slot, (high ? upper[variable] : lower[variable]) - values[variable]);
      }
    }
  }

  Outcome solve(double cutoff, int mostSteps) {
    for (int step = 0; step < mostSteps; step++) {
      if (cost() > cutoff + margin) {
        return Outcome.CUT_OFF;
      }
      int violated = mostViolated();
      if (violated == size) {
        return Outcome.SOLVED;
      }
      if (!repair(violated, cutoff)) {
        return Outcome.CUT_OFF;
      }
    }
    return Outcome.STOPPED;
  }

  double cost() {
    double cost = 0;
    for (int variable = 0; variable < size; variable++) {
      cost += costs[variable] * values[variable];
    }
    return cost;
  }

  /** Hands each tight row and its dual to a bound. */
  void addDuals(SafeBound bound) {
    for (int slot = 0; slot < size; slot++) {
      if (tight[slot] < 0) {
        bound.add(~tight[slot], duals[slot] - ray * pivotRow[slot]);
      }
    }
    if (ray != 0 && rayRow >= 0) {
      bound.add(rayRow, ray);
    }
    ray = 0;
  }

  /**
   * Returns a variable, the complement of a row, or the size if nothing is violated. To weigh them
   * as Devex does saved a quarter of the steps, and cost as much.
   */
  private int mostViolated() {
    int worst = size;
    double most = FEASIBLE;
    for (int variable = 0; variable < size; variable++) {
      double excess =
          Math.max(lower[variable] - values[variable], values[variable] - upper[variable]);
      if (excess > most) {
        most = excess;
        worst = variable;
      }
    }
    for (int row = 0; row < surplus.length; row++) {
      if (-surplus[row] > most) {
        most = -surplus[row];
        worst = ~row;
      }
    }
    work += size / 2 + surplus.length / 4;
    return worst;
  }

  /** Makes a violated constraint tight, and returns false if no slot can give way. */
  private boolean repair(int violated, double cutoff) {
    express(violated);
    double change =
        violated < 0
            ? -surplus[~violated]
            : Math.max(lower[violated], Math.min(upper[violated], values[violated]))
                - values[violated];
    int slot = slotToGiveWay(Math.signum(change));
    if (slot < 0) {
      ray = 2 * (cutoff + margin - cost() + 1) / change;
      rayRow = ~violated;
      return false;
    }
    move(slot, change / pivotRow[slot]);
    exchange(slot, violated);
    return true;
  }

  /** Writes a variable, or a row's left side, into the pivot row as a combination of the slots. */
  private void express(int constraint) {
    Arrays.fill(pivotRow, 0);
    if (constraint >= 0) {
      addToPivotRow(constraint, 1);
    } else {
      Inequalities.Row row = rows.get(~constraint);
      for (int i = 0; i < row.variables.length; i++) {
        addToPivotRow(row.variables[i], row.weights[i]);
      }
    }
  }

  private void addToPivotRow(int variable, double factor) {
    if (slots[variable] >= 0) {
      pivotRow[slots[variable]] += factor;
    } else {
      addMultiple(pivotRow, factor, combinations[variable]);
    }
  }

  /** The ratio test, in two passes that prefer a large pivot among near ties (Harris, 1973). */
  private int slotToGiveWay(double direction) {
    double limit = Double.POSITIVE_INFINITY;
    for (int slot = 0; slot < size; slot++) {
      if (direction * pivotRow[slot] * freedom(slot) > SMALLEST_PIVOT) {
        limit = Math.min(limit, (Math.abs(duals[slot]) + DUAL_FEASIBLE) / Math.abs(pivotRow[slot]));
      }
    }
    int best = -1;
    double largest = SMALLEST_PIVOT;
    for (int slot = 0; slot < size; slot++) {
      double pivot = Math.abs(pivotRow[slot]);
      if (pivot > largest
          && Math.abs(duals[slot]) <= limit * pivot
          && direction * pivotRow[slot] * freedom(slot) > 0) {
        largest = pivot;
        best = slot;
      }
    }
    work += size;
    return best;
  }

  /** Returns the direction in which what is in a slot may move: 1, -1, or 0 if it is fixed. */
  private double freedom(int slot) {
    int variable = tight[slot];
    if (variable < 0) {
      return 1;
    }
    return lower[variable] == upper[variable] ? 0 : values[variable] < 0.5 ? 1 : -1;
  }

  /** Moves what is in a slot, and with it the basic variables. */
  private void move(int slot, double distance) {
    if (Math.abs(distance) < ZERO) {
      return;
    }
    if (tight[slot] >= 0) {
      shift(tight[slot], distance);
    }
    work += size / 2;
    for (int variable = 0; variable < size; variable++) {
      if (slots[variable] < 0 && Math.abs(combinations[variable][slot]) > ZERO) {
        shift(variable, combinations[variable][slot] * distance);
      }
    }
  }

  private void shift(int variable, double distance) {
    values[variable] += distance;
    work += rows.addToSurplus(variable, distance, surplus);
  }

  private void exchange(int slot, int constraint) {
    if (constraint >= 0) {
      release(constraint);
      slots[constraint] = slot;
    }
    int leaving = tight[slot];
    tight[slot] = constraint;
    if (leaving >= 0) {
      slots[leaving] = -1;
      combinations[leaving] = spare.isEmpty() ? new double[size] : spare.pop();
      Arrays.fill(combinations[leaving], 0);
      combinations[leaving][slot] = 1;
    }
    substitute(duals, slot);
    for (int variable = 0; variable < size; variable++) {
      if (slots[variable] < 0) {
        substitute(combinations[variable], slot);
      }
    }
  }

  /** Rewrites a combination for the pivot row's taking a slot. */
  private void substitute(double[] combination, int slot) {
    double factor = combination[slot] / pivotRow[slot];
    if (Math.abs(combination[slot]) > ZERO) {
      addMultiple(combination, -factor, pivotRow);
      combination[slot] = factor;
    } else {
      combination[slot] = 0;
    }
  }

  private void addMultiple(double[] sum, double factor, double[] added) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * added[i];
    }
    work += 2 + size / 24;
  }

  private void release(int variable) {
    if (combinations[variable].length > 0) {
      spare.push(combinations[variable]);
      combinations[variable] = new double[0];
    }
  }
}
