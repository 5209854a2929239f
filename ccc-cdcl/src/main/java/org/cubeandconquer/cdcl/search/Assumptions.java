package org.cubeandconquer.cdcl.search;

import org.cubeandconquer.api.Cube;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Loader;
import org.cubeandconquer.cdcl.state.PerVariable;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Renumbering;

/** The current cube. Its literal number i is the decision of level i + 1, or true before it. */
public final class Assumptions implements PerVariable {
  private final Variables variables;
  private final Trail trail;
  private final ClauseArena arena;
  private final Loader loader;
  private final IntList lits = new IntList();
  private final IntList marked = new IntList();

  public Assumptions(State state, Loader loader) {
    variables = state.variables;
    trail = state.trail;
    arena = state.arena;
    this.loader = loader;
  }

  /** Returns the cube's level. */
  int size() {
    return lits.size;
  }

  /**
   * Changes the cube, and returns how many levels stay valid: all of them if it is the same cube. A
   * variable that was assumed once is likely to be assumed again, so it stays frozen.
   */
  public int change(Cube cube) {
    int common = 0;
    while (common < Math.min(lits.size, cube.size())
        && variables.dimacs(lits.get(common)) == cube.literal(common)) {
      common++;
    }
    if (common == lits.size && common == cube.size()) {
      return Integer.MAX_VALUE;
    }
    lits.size = common;
    for (int i = common; i < cube.size(); i++) {
      int lit = loader.activeLit(cube.literal(i));
      variables.set(lit >> 1, Variables.FROZEN);
      lits.add(lit);
    }
    return common;
  }

  /** Assumes the next literal, or returns false if it is false. */
  boolean assumeNext() {
    int lit = lits.get(trail.level);
    if (trail.values[lit] == 0) {
      trail.decide(lit);
    } else if (trail.values[lit] > 0) {
      trail.openLevel();
    } else {
      return false;
    }
    return true;
  }

  /** Returns the literal that could not be assumed, after those that made it false. */
  Cube failed() {
    int culprit = lits.get(trail.level);
    mark(culprit);
    for (int i = 0; i < marked.size; i++) {
      int reason = trail.reason(marked.get(i));
      if (reason >= 0) {
        for (int k = 0; k < arena.size(reason); k++) {
          mark(arena.lit(reason, k));
        }
      } else if (reason != Trail.NO_REASON) {
        mark(Trail.otherOf(reason));
      }
    }
    IntList failed = new IntList();
    for (int i = 0; i < trail.level; i++) {
      int lit = lits.get(i);
      if (trail.mark(lit) != 0 && trail.reason(lit) == Trail.NO_REASON) {
        trail.setMark(lit, 0);
        failed.add(variables.dimacs(lit));
      }
    }
    failed.add(variables.dimacs(culprit));
    trail.unmark(marked);
    return Cube.of(failed.toArray());
  }

  private void mark(int lit) {
    if (trail.mark(lit) == 0 && trail.level(lit) > 0) {
      trail.setMark(lit, 1);
      marked.add(lit);
    }
  }

  @Override
  public void grow(int capacity) {}

  @Override
  public void renumber(Renumbering renumbering) {
    renumbering.rename(lits.data, lits.size);
  }
}
