package org.cubeandconquer.cdcl.decide;

import org.cubeandconquer.cdcl.state.PerVariable;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/** Ranks the variables by their part in recent conflicts. */
interface VariableOrder extends PerVariable {
  /** Returns the best variable that is active and has no value, or {@link Variables#NONE}. */
  int next();

  /** Takes note that the trail from {@code from} on is about to be undone. */
  void release(int from);

  /** Promotes the variables of these literals. */
  void bump(IntList lits);

  /** Returns whether one variable ranks above another. */
  boolean prefers(int var, int other);

  /** Catches up with the trail after a time in which it was told nothing. */
  void resume();
}
