package org.cubeandconquer.api.spi;

import java.util.OptionalDouble;

/**
 * Decides where splitting stops and conquering starts. One thread calls it, and a bad choice can
 * cost time but never changes an answer.
 */
@FunctionalInterface
public interface CutoffHeuristic {
  /**
   * Returns whether an open cube is left to the conquer phase. It is asked once for each cube that
   * lookahead would otherwise split, the empty one included.
   */
  boolean cutOff(Node node);

  /**
   * Returns whether it only stands in for trying the cube. A strategy that {@linkplain
   * ConquerJob#takeCubesOfAnySize tries every cube} then gets them without asking it.
   */
  default boolean isDispensable() {
    return false;
  }

  /** Hears of a decision: lookahead has entered a cube of {@code decisions} literals. */
  default void decided(int decisions) {}

  /**
   * Hears that one side refuted a cube. A cube that was refuted before lookahead finished with it
   * has its parent's count of implied variables.
   */
  default void refuted(Node node, Side side) {}

  /**
   * Hears what a cube that it cut off cost the conquer phase, where the same thread splits and
   * conquers.
   *
   * @param work CDCL's work on the cube, whether it was refuted or given up as too hard
   * @param splitWork lookahead's work for one split, on average
   */
  default void conquered(Node node, long work, long splitWork) {}

  /**
   * Returns the {@link Node#difficulty} above which it now cuts off, if it works by one. Only
   * reports use it.
   */
  default OptionalDouble threshold() {
    return OptionalDouble.empty();
  }
}
