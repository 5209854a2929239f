package org.cubeandconquer.optimize.shared;

import java.util.Objects;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.logic.linear.Linear;
import org.jspecify.annotations.Nullable;

/**
 * What the searches know of one objective: the best model, and a lower bound. They close when no
 * cheaper model can exist, or none at all. Every thread may call it.
 */
public final class Bounds {
  /** Whoever knows the problem as it was given. It is called by one thread at a time. */
  public interface Judge {
    long costOf(Model model);

    /** Hears of a model that is the best so far. */
    void improved(Model model);

    void raised(long lower);
  }

  /** Never below the cost of a model, and equal to it for some values of the helper variables. */
  public final Linear objective;

  public final Meter meter;
  private final Judge judge;
  private volatile @Nullable Model best;
  private volatile long wanted;
  private volatile long lower;
  private volatile boolean closed;

  /** Starts from the best model of earlier objectives or calls, if there is one. */
  public Bounds(Linear objective, @Nullable Model first, Judge judge, Meter meter) {
    this.objective = objective;
    this.judge = judge;
    this.meter = meter;
    lower = objective.constant;
    wanted = objective.constant + objective.atMost(0).total;
    if (first != null) {
      best = first;
      wanted = judge.costOf(first) - 1;
      closed = wanted < lower;
    }
  }

  /** Takes a model of the constraints, and keeps it if it is the best so far. */
  public synchronized boolean offer(Model model) {
    long cost = judge.costOf(model);
    if (cost > wanted) {
      return false;
    }
    judge.improved(model);
    best = model;
    wanted = cost - 1;
    closed |= wanted < lower;
    return true;
  }

  /** Takes a solver's answer to the question whether any model is still wanted. */
  public void take(Result result) {
    if (result instanceof Result.Satisfiable found) {
      offer(found.model());
    } else if (result instanceof Result.Unsatisfiable) {
      close();
    }
  }

  /** Hears that no model that is still wanted costs less than a bound. */
  public synchronized void raise(long bound) {
    if (bound > wanted) {
      close();
    } else if (bound > lower) {
      lower = bound;
      judge.raised(bound);
    }
  }

  /** Hears that no model costs {@link #wanted} or less. */
  public synchronized void close() {
    closed = true;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Returns whether the searches should end. */
  public boolean isOver() {
    return closed || meter.isStopped();
  }

  public boolean hasModel() {
    return best != null;
  }

  public Model best() {
    return Objects.requireNonNull(best);
  }

  /** Returns the highest cost at which a model would be the best so far. It only falls. */
  public long wanted() {
    return wanted;
  }

  public long lower() {
    return lower;
  }
}
