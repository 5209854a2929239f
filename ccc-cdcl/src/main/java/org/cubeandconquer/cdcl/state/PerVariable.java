package org.cubeandconquer.cdcl.state;

import org.cubeandconquer.cdcl.util.Renumbering;

/** A part that keeps something for each variable, and so must follow their number and order. */
public interface PerVariable {
  /** Makes room for {@code capacity} variables. */
  void grow(int capacity);

  /** Moves what it keeps to the variables' new numbers. The solver is at the root. */
  void renumber(Renumbering renumbering);

  /** Takes note of a variable that is new, or is back after its elimination. */
  default void activate(int var) {}

  /** Takes note that all variables are gone. */
  default void clear() {}
}
