package org.cubeandconquer.optimize.call;

import com.google.common.primitives.Longs;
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
 * The best model and the lower bounds of a call, over all its objectives. A model's costs come from
 * the problem as it was given, and it is checked against that before anyone sees it. To check those
 * that nobody sees would double the time of an easy problem.
 */
final class Ledger {
  private final Question question;
  private final Predicate<Model> constraints;
  private final @Nullable Consumer<Standing> listener;
  private final long[] costs;
  private final long[] lower;
  private @Nullable Model best;
  private boolean checked;

  Ledger(Question question, Predicate<Model> constraints, @Nullable Consumer<Standing> listener) {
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
      enter(model, /* isChecked= */ true);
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
        for (int earlier = 0; earlier < objective; earlier++) {
          require(question.costOf(earlier, model) == costs[earlier]);
        }
        enter(model, /* isChecked= */ false);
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
    return new Standing(checkedBest(), costs(), copy(lower), reason == null, reason, statistics);
  }

  private boolean fits(Model model) {
    return constraints.test(model) && question.assumptionsHoldIn(model);
  }

  private void enter(Model model, boolean isChecked) {
    best = model;
    checked = isChecked;
    for (int objective = 0; objective < costs.length; objective++) {
      costs[objective] = question.costOf(objective, model);
      require(costs[objective] >= lower[objective]);
    }
    report();
  }

  private @Nullable Model checkedBest() {
    require(best == null || checked || fits(best));
    checked = true;
    return best;
  }

  private static void require(boolean consistent) {
    if (!consistent) {
      throw new SolverException("the optimiser found a model that breaks a constraint or a bound");
    }
  }

  private void report() {
    if (listener != null) {
      listener.accept(
          new Standing(checkedBest(), costs(), copy(lower), false, null, Statistics.EMPTY));
    }
  }

  private List<Long> costs() {
    return best == null ? List.of() : copy(costs);
  }

  private static List<Long> copy(long[] numbers) {
    return List.copyOf(Longs.asList(numbers));
  }
}
