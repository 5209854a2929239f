package org.cubeandconquer.api.spi;

import org.cubeandconquer.api.Statistics;

/**
 * Chooses the variable of a CDCL solver's next decision. A bad choice can cost time but never
 * changes an answer.
 */
@FunctionalInterface
public interface BranchingHeuristic {
  /**
   * Returns a free variable. For any other number, such as 0, the solver takes one by itself. It
   * may ask without deciding.
   */
  int choose(SearchView search);

  /** Hears, before any of them is named, that there may be variables up to {@code largest}. */
  default void resize(int largest) {}

  /** Hears of a variable that got a value, before the next choice or conflict. */
  default void assigned(int variable, SearchView search) {}

  /** Hears of a variable that has become free: it is new, restored, or has lost its value. */
  default void unassigned(int variable, SearchView search) {}

  /** Hears of a conflict. */
  default void conflict(Conflict conflict, SearchView search) {}

  /**
   * Hears that the solver has restarted, after the variables that this made free. It is where a
   * bandit rewards one heuristic and draws the next.
   */
  default void restarted(SearchView search) {}

  /**
   * Returns whether it would choose one variable before another, if both were free. A restart keeps
   * the decisions that would be made again (van der Tak, Ramos and Heule, 2011).
   */
  default boolean prefers(int variable, int other) {
    return false;
  }

  /** Returns its own counts so far, which join the solver's. */
  default Statistics statistics() {
    return Statistics.EMPTY;
  }
}
