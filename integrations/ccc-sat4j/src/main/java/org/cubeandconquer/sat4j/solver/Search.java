package org.cubeandconquer.sat4j.solver;

import org.cubeandconquer.api.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an incremental solver in step with the constraints, any of which a caller may remove.
 *
 * <p>A guard makes that cheap but slows every call, and most programs remove nothing. So at first
 * no constraint has one, and a removal makes a new solver. In that, the removed constraint's
 * successors have guards, and so do twice as many as before. A program thus pays for few new
 * solvers.
 */
final class Search {
  private final Constraints constraints;
  private final Pool pool;
  private @Nullable Encoded encoded;

  /** The number of the last constraint that the solver has been given. */
  private long given;

  /** The number from which constraints get guards. */
  private long firstGuarded = Long.MAX_VALUE;

  /** The counts of earlier solvers. */
  private Statistics earlier = Statistics.EMPTY;

  Search(Constraints constraints, Pool pool) {
    this.constraints = constraints;
    this.pool = pool;
  }

  Answer solve(int[] assumptions, Timeout timeout) {
    if (encoded != null && encoded.isWorn()) {
      drop();
    }
    Encoded solver = encoded == null ? new Encoded() : encoded;
    encoded = solver;
    solver.map(pool.largest());
    for (Constraint constraint : constraints.between(given, constraints.added())) {
      solver.add(constraint, constraint.number >= firstGuarded);
    }
    given = constraints.added();
    long before = timeout.countsConflicts() ? conflicts() : 0;
    Answer answer = solver.solve(assumptions, timeout);
    timeout.spend(timeout.countsConflicts() ? conflicts() - before : 0);
    return answer;
  }

  void noteRemoved(Constraint constraint) {
    if (encoded != null && constraint.number <= given && !encoded.remove(constraint)) {
      long guarded = Math.max(0, given + 1 - firstGuarded);
      firstGuarded = Math.min(constraint.number, given + 1 - 2 * guarded);
      drop();
    }
  }

  void forgetLearned() {
    if (encoded != null) {
      encoded.forgetLearned();
    }
  }

  /** Counts what the optimiser did. */
  void add(Statistics counts) {
    earlier = earlier.plus(counts);
  }

  Statistics statistics() {
    return encoded == null ? earlier : earlier.plus(encoded.statistics());
  }

  private long conflicts() {
    return statistics().get(Statistics.CONFLICTS);
  }

  private void drop() {
    earlier = statistics();
    encoded = null;
    given = 0;
  }
}
