package org.cubeandconquer.cdcl.question;

import java.util.Arrays;
import java.util.BitSet;
import org.cubeandconquer.api.Cube;
import org.cubeandconquer.api.Result;
import org.cubeandconquer.cdcl.search.Assumptions;
import org.cubeandconquer.cdcl.search.Search;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Makes one core minimal by deletion: an assumption is needed if the others have a model without
 * it. If they have none, only those that the search blames stay (Marques-Silva and Lynce, 2011).
 * From each model, the walk tries to reach one that lacks another assumption instead.
 */
public final class CoreFinder {
  /** A step in a chain goes the wrong way half the time, and a search is far dearer than a try. */
  private static final int MOST_TRIES = 16;

  private final Variables variables;
  private final Meter meter;
  private final Assumptions assumptions;
  private final Calls calls;
  private final ModelWalk walk;

  /** In the caller's order. Those that are not yet known to be needed are the walk's spare ones. */
  private final IntList core = new IntList();

  public CoreFinder(
      Variables variables, Meter meter, Assumptions assumptions, Calls calls, ModelWalk walk) {
    this.variables = variables;
    this.meter = meter;
    this.assumptions = assumptions;
    this.calls = calls;
    this.walk = walk;
  }

  /** Shrinks what a search has blamed of the {@code given} assumptions, within the open scopes. */
  public Result shrink(int[] selectors, int[] given, Cube failed) {
    for (int selector : selectors) {
      walk.held.set(variables.find(selector));
    }
    BitSet blamed = litsOf(failed);
    for (int dimacs : given) {
      int lit = variables.find(dimacs);
      if (blamed.get(lit) && !walk.spare.get(lit)) {
        core.add(lit);
        walk.spare.set(lit);
      }
    }
    int needed = 0;
    while (needed < core.size) {
      if (!walk.spare.get(core.get(needed))) {
        needed++;
      } else if (!tryWithout(core.get(needed), selectors)) {
        return new Result.Unknown(meter.reason());
      }
    }
    return new Result.Unsatisfiable(Cube.of(cubeWithout(Variables.NONE, new int[0])));
  }

  /** Drops a literal or finds it needed. Returns false at a limit. */
  private boolean tryWithout(int lit, int[] selectors) {
    long before = meter.work;
    Search.Outcome outcome = calls.search(cubeWithout(lit, selectors));
    if (outcome == Search.Outcome.SATISFIED) {
      keepAndRotate(lit, meter.work - before);
    } else if (outcome != Search.Outcome.STOPPED) {
      keepOnly(litsOf(outcome == Search.Outcome.REFUTED ? Cube.EMPTY : assumptions.failed()));
    }
    return outcome != Search.Outcome.STOPPED;
  }

  private void keepAndRotate(int first, long searchWork) {
    boolean walks = walk.start(searchWork);
    for (int lit = first; lit != Variables.NONE; ) {
      walk.spare.clear(lit);
      walk.held.set(lit);
      lit = walks ? rotate(lit) : Variables.NONE;
      walk.earn(lit == Variables.NONE ? 0 : searchWork);
    }
  }

  /** Steps to a model that has a literal, and returns the one that it lacks instead, or none. */
  private int rotate(int lit) {
    for (int tries = 0; tries < MOST_TRIES && walk.mayStep(); tries++) {
      if (walk.step(lit)) {
        return walk.traded();
      }
    }
    return Variables.NONE;
  }

  /** A needed literal is in every core of these, so it is always blamed. */
  private void keepOnly(BitSet blamed) {
    walk.spare.and(blamed);
    int size = core.size;
    core.clear();
    for (int i = 0; i < size; i++) {
      if (blamed.get(core.get(i))) {
        core.add(core.get(i));
      }
    }
  }

  private int[] cubeWithout(int lit, int[] selectors) {
    int[] cube = Arrays.copyOf(selectors, selectors.length + core.size);
    int size = selectors.length;
    for (int i = 0; i < core.size; i++) {
      if (core.get(i) != lit) {
        cube[size++] = variables.dimacs(core.get(i));
      }
    }
    return Arrays.copyOf(cube, size);
  }

  private BitSet litsOf(Cube cube) {
    BitSet lits = new BitSet();
    for (int i = 0; i < cube.size(); i++) {
      lits.set(variables.find(cube.literal(i)));
    }
    return lits;
  }
}
