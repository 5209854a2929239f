package org.cubeandconquer.proof.pieces;

import java.util.List;

/** Takes a run's checked steps with their hints, on their way to becoming LRAT. */
public interface Steps {
  /** Returns the step of a clause that needs no proof. The formula's come first, in order. */
  Step given(int[] clause);

  /** Returns the step of a clause that follows by some hints. */
  Step derive(int[] dimacs, List<Step> hints, Step.Life life);

  /** Hears that no later step will use a clause. */
  default void delete(Step step) {}

  /** Returns whether a variable that the simplifiers define keeps its meaning to the end. */
  default boolean keepsDefinitions() {
    return false;
  }

  /** Hears that the simplifiers' steps come next. */
  default void beginSimplifying() {}

  /** Hears that they are over. */
  default void endSimplifying() {}

  /** Passes on all steps so far, and returns false if that was stopped. */
  default boolean flush() {
    return true;
  }

  /** Returns the number of pieces that an outside checker has accepted. */
  default long accepted() {
    return 0;
  }
}
