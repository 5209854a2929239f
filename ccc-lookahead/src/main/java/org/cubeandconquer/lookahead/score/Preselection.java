package org.cubeandconquer.lookahead.score;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.cubeandconquer.api.spi.SplitHeuristic;
import org.cubeandconquer.lookahead.probe.ProbeBatch;
import org.cubeandconquer.lookahead.residual.Residual;
import org.cubeandconquer.lookahead.residual.VariableNumbering;
import org.cubeandconquer.lookahead.residual.Work;
import org.jspecify.annotations.Nullable;

/**
 * Preselects the variables to probe: those whose two literals both weigh much. Ranking by a cheap
 * estimate of the score is march's way (Heule and van Maaren, "March_dl", 2006).
 */
public final class Preselection {
  private static final float UNSPLITTABLE = -1;
  private static final int ASKED_PER_STEP = 1 << 14;

  private final Work work;

  /** By original variable: the heuristic's priority, or {@link #UNSPLITTABLE}. */
  private float[] priorities = {};

  private int asked;

  /** A rank in the high half, a variable in the low one. */
  private long[] keys = {};

  private int size;
  private @Nullable IntToDoubleFunction interest;

  /** Counts its work in {@code work}. */
  public Preselection(Work work) {
    this.work = work;
  }

  /** Asks about some more variables, and returns whether all are known. */
  public boolean ask(
      VariableNumbering variables, SplitHeuristic heuristic, IntPredicate splittable) {
    if (asked == 0) {
      priorities = new float[variables.count() + 1];
      keys = new long[variables.count() + 1];
    }
    for (int stop = Math.min(variables.count(), asked + ASKED_PER_STEP); asked < stop; ) {
      int name = variables.dimacs(2 * ++asked);
      priorities[asked] = splittable.test(name) ? sane(heuristic.priority(name)) : UNSPLITTABLE;
      work.add(16);
    }
    return asked == variables.count();
  }

  /** Sets a factor on each original variable's claim, or none. */
  public void setInterest(@Nullable IntToDoubleFunction interest) {
    this.interest = interest;
  }

  /** Returns the factor of an original variable. */
  public float interest(int var) {
    return interest == null ? 1 : sane(interest.applyAsDouble(var));
  }

  /** Returns whether an original variable may be split on. */
  public boolean isSplittable(int var) {
    return priorities[var] != UNSPLITTABLE;
  }

  /**
   * Selects the best {@code wanted} splittable variables, or all if there are fewer.
   *
   * @param named an original variable that must be among them, or 0
   */
  public void select(Residual residual, int wanted, int named) {
    float[] weights = residual.weights();
    int[] origins = residual.origins();
    int count = 0;
    for (int var = 1; var <= residual.variables(); var++) {
      float priority = priorities[origins[var]];
      if (priority != UNSPLITTABLE) {
        float claim = priority * interest(origins[var]);
        float estimate = claim * weights[2 * var] * weights[2 * var + 1];
        int rank = origins[var] == named ? Integer.MAX_VALUE : Float.floatToRawIntBits(estimate);
        keys[count++] = (long) (rank & Integer.MAX_VALUE) << 32 | var;
      }
    }
    size = Math.min(wanted, count);
    moveGreatestToFront(count);
    if (size > ProbeBatch.CAPACITY) {
      // Neighbours in the formula tend to share consequences, so they should share a batch.
      for (int i = 0; i < size; i++) {
        keys[i] = (int) keys[i];
      }
      Arrays.sort(keys, 0, size);
    }
    work.add(8L * residual.variables());
  }

  /** Returns the number of candidates. */
  public int size() {
    return size;
  }

  /** Returns a candidate. */
  public int get(int index) {
    return (int) keys[index];
  }

  /** Quickselect, with a partition that does not branch. */
  private void moveGreatestToFront(int count) {
    int low = 0;
    int high = count;
    int scramble = count;
    while (low < size && size < high) {
      // The generator of Numerical Recipes.
      scramble = scramble * 1_664_525 + 1_013_904_223;
      int chosen = low + (int) (((scramble & 0xFFFF_FFFFL) * (high - low)) >>> 32);
      long pivot = keys[chosen];
      keys[chosen] = keys[high - 1];
      int front = low;
      for (int i = low; i < high - 1; i++) {
        long key = keys[i];
        keys[i] = keys[front];
        keys[front] = key;
        front += (int) ((pivot - key) >>> 63);
      }
      keys[high - 1] = keys[front];
      keys[front] = pivot;
      if (front < size) {
        low = front + 1;
      } else {
        high = front;
      }
    }
  }

  private static float sane(double priority) {
    return priority > 0 ? (float) Math.min(priority, 1e18) : 0;
  }
}
