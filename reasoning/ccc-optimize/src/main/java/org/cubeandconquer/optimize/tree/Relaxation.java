package org.cubeandconquer.optimize.tree;

import java.util.Arrays;
import org.cubeandconquer.optimize.rows.Program;

/**
 * A program in which variables may be anywhere from 0 to 1. Its costs are scaled: a true cost is
 * the offset plus the scale times one of its own.
 */
final class Relaxation {
  /** The simplex method hands the thread back after so many steps. */
  private static final int STEPS_AT_A_TIME = 50;

  /** A node that takes so many steps for each variable is going round in circles. */
  private static final int MOST_STEPS = 50;

  /** If the method and the safe bound differ by this part, rounding errors have piled up. */
  private static final double DRIFT = 1e-4;

  /** Cuts are worth another round while the last raised the bound by this part of a unit. */
  private static final double LEAST_GAIN = 0.02;

  private final Simplex simplex;
  private final SafeBound safe;
  private final CliqueCuts cuts;
  private final long offset;
  private final double scale;
  private double boundOfCuts = Double.NEGATIVE_INFINITY;
  private long steps;

  /** No model of the node that was last solved costs less. */
  double bound;

  Relaxation(Program program) {
    scale = (double) Long.highestOneBit(Math.max(1, Arrays.stream(program.costs).max().orElse(1)));
    double[] costs = new double[program.rows.variables];
    long ofZeros = program.constant;
    for (int variable = 0; variable < costs.length; variable++) {
      costs[variable] = (program.costs[2 * variable] - program.costs[2 * variable + 1]) / scale;
      ofZeros += program.costs[2 * variable + 1];
    }
    offset = ofZeros;
    Inequalities rows = new Inequalities(program.rows);
    simplex = new Simplex(rows, costs);
    safe = new SafeBound(rows, costs);
    cuts = new CliqueCuts(program, rows);
  }

  /** Returns a true cost as one of its own, rounded up. */
  double scaled(long cost) {
    return Math.nextUp((double) (cost - offset)) / scale;
  }

  /** Returns the bound as a true cost, kept between two that some assignments have. */
  long trueBound(long least, long most) {
    long rounded = (long) Math.ceil(bound * scale);
    return offset + Math.max(least - offset, Math.min(most - offset, rounded));
  }

  /**
   * Works on a node, given the values of lits, until it is solved or its bound passes a cutoff.
   * Returns false if it must be called again.
   */
  boolean solve(byte[] lits, double cutoff) {
    simplex.setBounds(lits);
    Simplex.Outcome outcome = simplex.solve(cutoff, STEPS_AT_A_TIME);
    steps += STEPS_AT_A_TIME;
    if (outcome == Simplex.Outcome.STOPPED && steps < (long) MOST_STEPS * lits.length / 2) {
      return false;
    }
    steps = 0;
    safe.clear();
    simplex.addDuals(safe);
    bound = safe.least(lits);
    double cost = simplex.cost();
    boolean agrees = Math.abs(cost - bound) <= simplex.margin + DRIFT * (1 + Math.abs(cost));
    if (bound <= cutoff && (outcome != Simplex.Outcome.SOLVED || !agrees)) {
      simplex.reset();
    }
    return true;
  }

  /** Adds cuts at the root for as long as they help, and returns whether it did. */
  boolean cut() {
    boolean gained = bound > boundOfCuts + LEAST_GAIN / scale;
    boundOfCuts = bound;
    return gained && cuts.separate(simplex.values);
  }

  /** Returns how true a lit is, from 0 to 1. */
  double value(int lit) {
    return (lit & 1) == 0 ? simplex.values[lit >> 1] : 1 - simplex.values[lit >> 1];
  }

  /** Returns by how much the bound rises at least if a free lit becomes true. */
  double penalty(int lit) {
    return (lit & 1) == 0 ? safe.reduced[lit >> 1] : -safe.reduced[lit >> 1];
  }

  long work() {
    return simplex.work + safe.work + cuts.work();
  }
}
