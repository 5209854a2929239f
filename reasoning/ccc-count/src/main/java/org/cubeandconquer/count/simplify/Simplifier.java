package org.cubeandconquer.count.simplify;

import java.util.List;
import org.cubeandconquer.count.solve.Cnf;
import org.cubeandconquer.count.solve.Effort;

/**
 * Runs the techniques in rounds, cheap ones first, after Lagniez and Marquis, "Preprocessing for
 * Propositional Model Counting" (2014).
 */
public final class Simplifier {
  private static final int MOST_ROUNDS = 4;

  /** Another round follows one that left at most this part of the literals. */
  private static final double WORTH_ANOTHER = 0.95;

  /** The work that each technique may spend in a round: a fixed part, and one for each literal. */
  private static final long FIXED_WORK = 1_000_000;

  private static final long WORK_PER_LITERAL = 300;

  /** Simplifies until {@link Effort#work} reaches a mark. */
  private interface Technique {
    Problem apply(Problem problem, Effort effort, long mark);
  }

  /** One that keeps the formula equivalent, and so need not know which variables are counted. */
  private interface Rewriting {
    Cnf apply(Cnf cnf, Effort effort, long mark);
  }

  private static final List<Technique> ROUND =
      List.of(
          of(Units::withBackbone),
          Equivalences::substitute,
          of(Subsumption::removeSubsumed),
          of(Vivification::shorten),
          of(Subsumption::removeSubsumed),
          Elimination::eliminate);

  private Simplifier() {}

  private static Technique of(Rewriting rewriting) {
    return (problem, effort, mark) -> problem.with(rewriting.apply(problem.cnf(), effort, mark));
  }

  /** Returns a problem with the same count. At a limit it returns what it has reached. */
  public static Problem simplify(Problem problem, Effort effort) {
    Problem reached = problem.with(Units.propagate(problem.cnf(), effort));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      long before = reached.cnf().literals();
      for (Technique technique : ROUND) {
        if (effort.isStopped()) {
          return reached;
        }
        long allowed = FIXED_WORK + WORK_PER_LITERAL * reached.cnf().literals();
        reached = technique.apply(reached, effort, effort.work() + allowed);
      }
      if (reached.cnf().literals() >= WORTH_ANOTHER * before) {
        break;
      }
    }
    return reached;
  }
}
