package org.cubeandconquer.cdcl.walk;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Flips a variable of a false clause, with a probability that falls with the clauses that the flip
 * breaks (Balint and Schöning, 2012). It is at its best on random formulas.
 */
public final class ProbSat extends Walker {
  private static final int MAX_BREAKS = 64;

  /**
   * The base of the exponential, by the clauses' mean size. The table is CaDiCaL's, which takes its
   * entries from Balint's thesis (2014).
   */
  private static final double[] BASES = {2, 2, 2, 2.5, 2.85, 3.7, 5.1, 7.4};

  // The polynomial that Balint and Schöning give for clauses of three literals.
  private static final double OFFSET = 0.9;
  private static final double EXPONENT = 2.06;

  private final WalkClauses clauses;
  private final SplittableRandom random;
  private final double[] chances = new double[MAX_BREAKS + 1];

  /** Starts from some values, with the chance of a flip by the clauses that it breaks. */
  public ProbSat(
      WalkClauses clauses,
      IntToDoubleFunction chance,
      IntPredicate values,
      SplittableRandom random) {
    super(new WalkAssignment(clauses, values, 1));
    this.clauses = clauses;
    this.random = random;
    Arrays.setAll(chances, chance);
  }

  /** Returns chances that fall exponentially, which suit clauses of any size. */
  public static IntToDoubleFunction exponential(WalkClauses clauses) {
    double base = BASES[Math.min(clauses.meanSize(), BASES.length - 1)];
    return breaks -> StrictMath.pow(base, -breaks);
  }

  /** Returns the chances that suit a long walk on a random formula. */
  public static IntToDoubleFunction forLongWalks(WalkClauses clauses) {
    return clauses.meanSize() == 3
        ? breaks -> StrictMath.pow(OFFSET + breaks, -EXPONENT)
        : exponential(clauses);
  }

  @Override
  void step() {
    int clause = assignment.broken.get(random.nextInt(assignment.broken.size));
    int at = clauses.starts.get(clause);
    int last = clauses.starts.get(clause + 1) - 1;
    assignment.work += 2L * (4 + last - at);
    double sum = 0;
    for (int i = at; i <= last; i++) {
      sum += chance(i);
    }
    for (double left = sum * random.nextDouble() - chance(at); left > 0 && at < last; ) {
      left -= chance(++at);
    }
    assignment.flip(clauses.lits.get(at));
  }

  private double chance(int at) {
    return chances[Math.min(MAX_BREAKS, assignment.breaks[clauses.lits.get(at) >> 1])];
  }
}
