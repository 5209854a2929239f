package org.cubeandconquer.api.spi;

import java.util.function.IntToDoubleFunction;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.Statistics;

/**
 * Examines one node of a cube tree at a time. The caller walks the tree, so that one solver serves
 * plain search, the race, work stealing and the splitting of a cube that proved hard.
 *
 * <p>With {@link Ability#PROOFS}, it logs its lemmas under the negated path and deletes them when
 * it leaves their node. It never deletes a clause of the formula.
 */
public interface LookaheadSolver extends AutoCloseable {
  /** Returns the number of literals on the path from the root. */
  int depth();

  /**
   * Extends the path. The node need not have been examined, and the literal may be any at all:
   * already true, already false, or of a variable that the formula does not have.
   */
  void descend(int literal);

  /** Cuts the path back to its first {@code depth} literals. */
  void backtrack(int depth);

  /**
   * Looks ahead at the end of the path. It polls the limits while it probes, and a call that
   * follows a stopped one at the same node carries on from there.
   */
  Finding examine(Limits limits);

  /**
   * Looks ahead as {@link #examine(Limits)} does, with a factor on each variable's claim to be
   * probed and on its score. A split that it found here without them does not count. A solver may
   * ignore them.
   *
   * @param interest gives a variable's factor, which is above 0
   */
  default Finding examine(IntToDoubleFunction interest, Limits limits) {
    return examine(limits);
  }

  /** Returns the work so far, in the unit of {@link Limits#WORK_PER_SECOND}. */
  long work();

  /**
   * Returns the counts so far: its own, under names that start with {@code lookahead.}, and its
   * heuristic's.
   */
  default Statistics statistics() {
    return Statistics.EMPTY;
  }

  /** Frees what the solver holds. */
  @Override
  default void close() {}
}
