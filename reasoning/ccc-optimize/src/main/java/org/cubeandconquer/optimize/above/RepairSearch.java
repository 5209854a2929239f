package org.cubeandconquer.optimize.above;

import java.util.SplittableRandom;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.logic.linear.Linear;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.IntList;
import org.cubeandconquer.optimize.shared.Oracle;
import org.cubeandconquer.optimize.shared.Search;

/**
 * Local search whose moves are calls of a solver, for problems in which single flips break too
 * much. It assumes one term that is paid for to be false, and asks for a model that keeps as many
 * of the others false as it can. It follows Polosat (Nadel, 2020).
 */
public final class RepairSearch implements Search {
  /** About 10 ms, beyond what it takes to set each term. */
  private static final long WORK_OF_A_MOVE = 1_000_000;

  private final Bounds bounds;
  private final Linear objective;
  private final Oracle oracle;
  private final SplittableRandom random;
  private final Patience patience;

  /** The best model, or one that costs the same. */
  private Model current;

  private long wanted;

  /** The bounds must have a model. */
  public RepairSearch(Bounds bounds, Oracle oracle, SplittableRandom random) {
    this.bounds = bounds;
    patience = new Patience(bounds);
    this.oracle = oracle;
    this.random = random;
    objective = bounds.objective;
    wanted = bounds.wanted();
    current = bounds.best();
  }

  @Override
  public double quota() {
    return patience.quota();
  }

  @Override
  public long run(long work) {
    long used = 0;
    boolean improved = false;
    while (used < work && !bounds.isOver()) {
      if (bounds.wanted() < wanted) {
        wanted = bounds.wanted();
        current = bounds.best();
      }
      long before = oracle.solver.work();
      improved |= move();
      used += oracle.solver.work() - before + bounds.meter.charge(5L * objective.literals.length);
    }
    patience.note(used, improved);
    return used;
  }

  private boolean move() {
    IntList kept = new IntList();
    IntList paid = new IntList();
    for (int index : noisyOrder()) {
      int literal = objective.literals[index];
      (current.satisfies(literal) ? paid : kept).add(-literal);
    }
    if (paid.size == 0) {
      return false;
    }
    oracle.solver.prefer(kept.toArray());
    oracle.solver.prefer(paid.toArray());
    int[] goal = {paid.get(random.nextInt(paid.size))};
    if (oracle.solve(goal, WORK_OF_A_MOVE + 100L * objective.literals.length, bounds)
            instanceof Result.Satisfiable found
        && objective.valueIn(found.model()) - 1 <= wanted) {
      current = found.model();
      return bounds.offer(current);
    }
    return false;
  }

  /** Returns the terms, roughly the heaviest first, and those of one weight in any order. */
  private int[] noisyOrder() {
    int[] order = new int[objective.literals.length];
    int first = 0;
    for (int i = 0; i < order.length; i++) {
      while (objective.weights[first] / 2 > objective.weights[i]) {
        first++;
      }
      int other = random.nextInt(first, i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
