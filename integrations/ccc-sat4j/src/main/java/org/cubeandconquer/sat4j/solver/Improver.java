package org.cubeandconquer.sat4j.solver;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.optimize.Best;
import org.jspecify.annotations.Nullable;

/**
 * Gives the optimiser to Sat4j's decorators, which know nothing of it. They optimise by asking for
 * a model, adding "the objective is less than that", and asking again until there is none. Such a
 * second call may have any better model, so it gets the best; and the third is refuted without a
 * search. The bound itself is never encoded.
 */
final class Improver {
  private final Constraints constraints;

  /** What the optimiser last found, while that still holds. */
  private @Nullable Optimum last;

  private enum Standing {
    PROVED,
    /** The timeout came first. The caller is told so only when it asks for more. */
    STOPPED,
    /** It is the best by {@link Levels}, which could not show it to be the best of all. */
    UNSURE
  }

  private record Optimum(Linear bound, Cube assumptions, IntPredicate model, Standing standing) {}

  Improver(Constraints constraints) {
    this.constraints = constraints;
  }

  void noteRemoved(Constraint constraint) {
    last = last != null && last.bound.hasSumOf(constraint) ? last : null;
  }

  /**
   * Answers a call whose newest constraint bounds the objective; or returns null if only a search
   * with that bound can.
   *
   * @param assumptions must not contradict each other
   */
  @Nullable Answer solve(Linear bound, int[] assumptions, Timeout timeout, Search counts) {
    Optimum optimum = last;
    if (optimum == null || !settles(optimum, bound, Cube.of(assumptions), timeout)) {
      List<Constraint> all = constraints.between(0, constraints.added());
      Minimization call = new Minimization(assumptions, all, bound);
      Levels levels = new Levels(bound);
      Best best = call.run(levels, timeout);
      counts.add(best.statistics());
      timeout.spend(best.statistics().get(Statistics.CONFLICTS));
      if (!best.hasSolution()) {
        return best.isUnsatisfiable() ? refuted(assumptions) : new Answer.TimedOut();
      }
      IntPredicate model = call.modelOf(best);
      Standing ended = levels.isDecisive(model) ? Standing.PROVED : Standing.UNSURE;
      optimum =
          new Optimum(
              bound, Cube.of(assumptions), model, best.isOptimal() ? ended : Standing.STOPPED);
      last = optimum;
      if (all.stream().filter(bound::hasSumOf).allMatch(one -> ((Linear) one).holdsIn(model))) {
        return new Answer.Found(model);
      }
    }
    return switch (optimum.standing) {
      case PROVED -> refuted(assumptions);
      case STOPPED -> new Answer.TimedOut();
      case UNSURE -> null;
    };
  }

  /** Returns whether the optimiser would have nothing to add to what it last found. */
  private static boolean settles(Optimum optimum, Linear bound, Cube assumptions, Timeout timeout) {
    return (optimum.standing != Standing.STOPPED || timeout.isContinued())
        && optimum.bound.hasSumOf(bound)
        && optimum.assumptions.equals(assumptions)
        && !bound.holdsIn(optimum.model);
  }

  private static Answer refuted(int[] assumptions) {
    return new Answer.Refuted(Cube.of(IntStream.of(assumptions).distinct().toArray()));
  }
}
