package org.cubeandconquer.count.simplify;

import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;

/**
 * Runs the techniques in rounds, cheap ones first, after Lagniez and Marquis, "Preprocessing for
 * Propositional Model Counting" (2014). All but elimination keep the formula equivalent.
 */
public final class Simplifier {
  private static final int MOST_ROUNDS = 4;

  /** Another round follows one that left at most this part of the literals. */
  private static final double WORTH_ANOTHER = 0.95;

  /** The work that each technique may spend in a round: a fixed part, and one for each literal. */
  private static final long FIXED_WORK = 1_000_000;

  private static final long WORK_PER_LITERAL = 300;

  private final Effort effort;

  private Simplifier(Effort effort) {
    this.effort = effort;
  }

  /** Returns a problem with the same count. At a limit it returns what it has reached. */
  public static Problem simplify(Problem problem, Effort effort) {
    Simplifier simplifier = new Simplifier(effort);
    Problem reached = problem.with(Units.propagate(problem.cnf(), effort));
    for (int round = 0; round < MOST_ROUNDS && !effort.isStopped(); round++) {
      long before = reached.cnf().literals();
      reached = simplifier.round(reached);
      if (reached.cnf().literals() >= WORTH_ANOTHER * before) {
        break;
      }
    }
    return reached;
  }

  private Problem round(Problem problem) {
    Cnf cnf = problem.cnf();
    cnf = Units.withBackbone(cnf, effort, mark(cnf));
    cnf = Equivalences.substitute(problem.with(cnf), effort, mark(cnf));
    cnf = Subsumption.removeSubsumed(cnf, effort, mark(cnf));
    cnf = Vivification.shorten(cnf, effort, mark(cnf));
    cnf = Subsumption.removeSubsumed(cnf, effort, mark(cnf));
    return Elimination.eliminate(problem.with(cnf), effort, mark(cnf));
  }

  private long mark(Cnf cnf) {
    return effort.work() + FIXED_WORK + WORK_PER_LITERAL * cnf.literals();
  }
}
