package org.cubeandconquer.optimize.cores;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.optimize.shared.Bounds;
import org.cubeandconquer.optimize.shared.Oracle;
import org.jspecify.annotations.Nullable;

/**
 * Makes cores smaller by trying them without each assumption, the lightest term's first. A small
 * core has a small count, and one without light terms raises the bound more.
 */
final class CoreReducer {
  /** About 3 ms. A tenth of it, or ten times as much, proved fewer optima. */
  private static final long WORK_OF_A_TRY = 300_000;

  /** The work that it may spend before it has earned any. */
  private static final long FIRST_CREDIT = 20_000_000;

  /** It earns these multiples of the work that found a core, by whether that became smaller. */
  private static final double EARNED_BY_SUCCESS = 8;

  private static final double EARNED_BY_FAILURE = 0.5;

  private final Oracle oracle;
  private final Bounds bounds;
  private final Set<Integer> ofCall;
  private long credit = FIRST_CREDIT;
  private @Nullable Model cheapest;
  private long leastCost;

  CoreReducer(Oracle oracle, Bounds bounds) {
    this.oracle = oracle;
    this.bounds = bounds;
    ofCall = new HashSet<>(Ints.asList(oracle.assumed()));
  }

  /** Returns those of some failed assumptions that are not the call's own. */
  int[] ownPart(int[] failed) {
    return Arrays.stream(failed).filter(literal -> !ofCall.contains(literal)).toArray();
  }

  /** Takes failed assumptions, heaviest first, and the work that found them. */
  int[] reduce(int[] first, long searchWork) {
    int[] failed = first;
    int[] core = ownPart(first);
    long before = oracle.solver.work();
    long allowed = credit + (long) (EARNED_BY_FAILURE * searchWork);
    Set<Integer> needed = new HashSet<>();
    for (int at = core.length - 1; at >= 0 && core.length > 1; at--) {
      if (oracle.solver.work() - before > allowed || bounds.isOver()) {
        break;
      }
      int dropped = core[at];
      if (!needed.add(dropped)) {
        continue;
      }
      int[] rest = Arrays.stream(core).filter(literal -> literal != dropped).toArray();
      Result result = oracle.solve(rest, WORK_OF_A_TRY, bounds);
      if (result instanceof Result.Unsatisfiable refuted) {
        failed = refuted.failed().toArray();
        Set<Integer> blamed = new HashSet<>(Ints.asList(failed));
        core = Arrays.stream(rest).filter(blamed::contains).toArray();
        at = core.length;
        allowed = credit + (long) (EARNED_BY_SUCCESS * searchWork);
      } else if (result instanceof Result.Satisfiable found) {
        keepIfCheapest(found.model());
      }
    }
    credit = allowed - (oracle.solver.work() - before);
    return failed;
  }

  /**
   * Offers the best model that its tries have met. To check each would cost more than the tries.
   */
  void offerModel() {
    if (cheapest != null && leastCost <= bounds.wanted()) {
      bounds.offer(cheapest);
    }
    cheapest = null;
  }

  private void keepIfCheapest(Model model) {
    long cost = bounds.objective.valueIn(model);
    if (cheapest == null || cost < leastCost) {
      cheapest = model;
      leastCost = cost;
    }
  }
}
