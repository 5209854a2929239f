package org.cubeandconquer.cdcl.equivalence;

import java.util.SplittableRandom;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Finds the constant and the equivalent literals of an environment. Literals that have agreed in
 * all models so far are candidates, and a model that refutes one pair tells many others apart.
 */
final class Partition {
  /** The literals that are true in every model. */
  final IntList constants = new IntList();

  /** Pairs of equivalent literals. The second of a pair is in no other. */
  final IntList pairs = new IntList();

  private final LocalSolver solver;
  private final Meter meter;
  private final SplittableRandom random = new SplittableRandom(0);

  /** Each variable's literal that was true in the first model. */
  private final IntList lits = new IntList();

  /** The variables so far that equal no earlier one. */
  private final IntList distinct = new IntList();

  /** By variable: a hash of the models in which its literal was false. */
  private long[] signatures = new long[0];

  private long limit;

  Partition(LocalSolver solver, Meter meter) {
    this.solver = solver;
    this.meter = meter;
  }

  /**
   * Fills the two lists, until the work is at a limit. An environment that has no model gives a
   * constant and its negation.
   */
  void compute(long limit) {
    this.limit = limit;
    constants.clear();
    pairs.clear();
    distinct.clear();
    int answer = solve(Variables.NONE, Variables.NONE);
    if (answer < 0) {
      constants.setTo(0, 1);
    } else if (answer > 0) {
      start();
      for (int var = 0; var < lits.size && meter.below(limit); var++) {
        classify(var);
      }
    }
  }

  private void start() {
    int count = solver.variables().count();
    signatures = new long[count];
    lits.clear();
    for (int var = 0; var < count; var++) {
      lits.add(solver.values()[2 * var] > 0 ? 2 * var : 2 * var + 1);
    }
  }

  private void classify(int var) {
    int lit = lits.get(var);
    if (signatures[var] == 0 && excludes(lit ^ 1, Variables.NONE)) {
      constants.add(lit);
      return;
    }
    meter.work += distinct.size >> 3;
    for (int i = 0; i < distinct.size && signatures[var] != 0 && meter.below(limit); i++) {
      int other = lits.get(distinct.get(i));
      if (signatures[other >> 1] == signatures[var]
          && excludes(lit, other ^ 1)
          && excludes(lit ^ 1, other)) {
        pairs.add(other);
        pairs.add(lit);
        return;
      }
    }
    distinct.add(var);
  }

  /** Returns whether two literals were proved to exclude each other. */
  private boolean excludes(int first, int second) {
    int answer = solve(first, second);
    if (answer > 0) {
      byte[] model = solver.values();
      long hash = random.nextLong();
      for (int var = 0; var < lits.size; var++) {
        signatures[var] ^= hash & (model[lits.get(var)] >> 1);
      }
    }
    return answer < 0;
  }

  private int solve(int first, int second) {
    int answer = solver.solve(first, second, random);
    meter.work += solver.takeWork();
    return answer;
  }
}
