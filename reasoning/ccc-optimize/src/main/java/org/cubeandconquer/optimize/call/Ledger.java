package org.cubeandconquer.optimize.call;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.api.SolverException;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.optimize.shared.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The best model and the lower bounds of a call, over all its objectives. A model gets in only if
 * it satisfies the problem as that was given, and its costs come from there too.
 */
final class Ledger {
  private final Question question;
  private final Predicate<Model> constraints;
  private final Consumer<Standing> listener;
  private final long[] costs;
  private final long[] lower;
  private @Nullable Model best;

  Ledger(Question question, Predicate<Model> constraints, Consumer<Standing> listener) {
    this.question = question;
    this.constraints = constraints;
    this.listener = listener;
    lower = question.objectives.stream().mapToLong(objective -> objective.constant).toArray();
    costs = new long[lower.length];
  }

  @Nullable Model best() {
    return best;
  }

  long cost(int objective) {
    return costs[objective];
  }

  /** Starts from a model of an earlier call, and returns false if it is none of this one's. */
  boolean startFrom(Model model) {
    boolean fits = fits(model);
    if (fits) {
      enter(model);
    }
    return fits;
  }

  /** Returns the judge of the objective that is being minimised, after all before it. */
  Bounds.Judge judgeOf(int objective) {
    return new Bounds.Judge() {
      @Override
      public long costOf(Model model) {
        return question.costOf(objective, model);
      }

      @Override
      public void improved(Model model) {
        boolean fits = fits(model);
        for (int earlier = 0; earlier < objective; earlier++) {
          fits &= question.costOf(earlier, model) == costs[earlier];
        }
        if (!fits) {
          throw new SolverException("the optimiser found a model that does not fit the problem");
        }
        enter(model);
      }

      @Override
      public void raised(long bound) {
        raise(objective, bound);
      }
    };
  }

  void raise(int objective, long bound) {
    if (bound > lower[objective]) {
      lower[objective] = bound;
      report();
    }
  }

  /** Takes null for the reason if the call has proved its answer. */
  Standing end(Result.@Nullable Reason reason, Statistics statistics) {
    return new Standing(best, costs(), copy(lower), reason == null, reason, statistics);
  }

  private boolean fits(Model model) {
    return constraints.test(model) && question.assumptionsHoldIn(model);
  }

  private void enter(Model model) {
    best = model;
    Arrays.setAll(costs, objective -> question.costOf(objective, model));
    for (int objective = 0; objective < costs.length; objective++) {
      if (costs[objective] < lower[objective]) {
        throw new SolverException("the optimiser found a model below its own lower bound");
      }
    }
    report();
  }

  private void report() {
    listener.accept(new Standing(best, costs(), copy(lower), false, null, Statistics.EMPTY));
  }

  private List<Long> costs() {
    return best == null ? List.of() : copy(costs);
  }

  private static List<Long> copy(long[] numbers) {
    return List.copyOf(Longs.asList(numbers));
  }
}
