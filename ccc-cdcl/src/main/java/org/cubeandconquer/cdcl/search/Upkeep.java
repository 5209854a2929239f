package org.cubeandconquer.cdcl.search;

import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.decide.Modes;
import org.cubeandconquer.cdcl.inprocess.Inprocessor;
import org.cubeandconquer.cdcl.learn.Reducer;

/** What is done between two conflicts, each on its own schedule. */
public final class Upkeep {
  private final Modes modes;
  private final Reducer reducer;
  private final Inprocessor inprocessor;
  private final Decider decider;

  public Upkeep(Modes modes, Reducer reducer, Inprocessor inprocessor, Decider decider) {
    this.modes = modes;
    this.reducer = reducer;
    this.inprocessor = inprocessor;
    this.decider = decider;
  }

  /** Prepares for a move to another part of the search space. */
  public void cubeRefuted() {
    modes.cubeRefuted();
    reducer.hasten();
  }

  /** Undoes that for the whole formula, whose search a glance at a cube should not change. */
  public void leaveCubes() {
    modes.leaveCubes();
    reducer.relax();
  }

  void noteSearch(long work) {
    modes.noteWork(work);
  }

  /** Does what is due, and returns whether the search can go on. */
  boolean run() {
    if (reducer.isDue() && !reducer.reduce()) {
      return false;
    }
    if (inprocessor.isDue()) {
      decider.backtrack(0);
      return inprocessor.run(modes.isConquering());
    }
    return true;
  }
}
