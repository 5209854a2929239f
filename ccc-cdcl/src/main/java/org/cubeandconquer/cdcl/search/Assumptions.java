package org.cubeandconquer.cdcl.search;

import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.cdcl.state.Cone;
import org.cubeandconquer.cdcl.state.Loader;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/** The current cube. Its literal number i is the decision of level i + 1, or true before it. */
public final class Assumptions {
  private final Variables variables;
  private final Trail trail;
  private final Cone cone;
  private final Loader loader;

  /** The caller's cube, and after it the path of an {@link Enumerator}. */
  final IntList lits = new IntList();

  private int floor;

  public Assumptions(Variables variables, Trail trail, Cone cone, Loader loader) {
    this.variables = variables;
    this.trail = trail;
    this.cone = cone;
    this.loader = loader;
  }

  /** Returns the cube's level. */
  int size() {
    return lits.size;
  }

  /** Returns the levels that add nothing to a clause's glue. */
  int floor() {
    return floor;
  }

  /** Lets every level count for glue, until the cube is next changed. */
  void dropFloor() {
    floor = 0;
  }

  /** Returns the literal that is to be assumed next. */
  int next() {
    return lits.get(trail.level);
  }

  /**
   * Changes the cube, and returns how many levels stay valid: all of them if it is the same cube. A
   * variable that was assumed once is likely to be assumed again, so it stays frozen.
   */
  public int change(int[] cube) {
    floor = cube.length;
    int common = 0;
    while (common < Math.min(lits.size, cube.length)
        && variables.dimacs(lits.get(common)) == cube[common]) {
      common++;
    }
    if (common == lits.size && common == cube.length) {
      return Integer.MAX_VALUE;
    }
    lits.size = common;
    for (int i = common; i < cube.length; i++) {
      int lit = loader.activeLit(cube[i]);
      variables.set(lit >> 1, Variables.FROZEN);
      lits.add(lit);
    }
    return common;
  }

  BitSet variables() {
    BitSet set = new BitSet();
    for (int i = 0; i < lits.size; i++) {
      set.set(lits.get(i) >> 1);
    }
    return set;
  }

  /** Assumes the next literal, or returns false if it is false. */
  public boolean assumeNext() {
    int lit = next();
    if (trail.values[lit] == 0) {
      trail.decide(lit);
    } else if (trail.values[lit] > 0) {
      trail.openLevel();
    } else {
      return false;
    }
    return true;
  }

  /**
   * Returns the literal that could not be assumed after those that made it false, less selectors.
   */
  public Cube failed() {
    int culprit = next();
    cone.trace(culprit, Trail.NO_REASON);
    IntList failed = new IntList();
    for (int i = 0; i < trail.level; i++) {
      if (trail.level(lits.get(i)) == i + 1 && cone.restsOn(lits.get(i))) {
        blame(lits.get(i), failed);
      }
    }
    blame(culprit, failed);
    cone.clear();
    return Cube.of(failed.toArray());
  }

  private void blame(int lit, IntList failed) {
    if (!variables.is(lit >> 1, Variables.PRIVATE)) {
      failed.add(variables.dimacs(lit));
    }
  }
}
