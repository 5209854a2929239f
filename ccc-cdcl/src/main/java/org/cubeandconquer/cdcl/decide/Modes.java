package org.cubeandconquer.cdcl.decide;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.options.Options;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.util.Schedule;

/**
 * Alternates between the focused mode, which suits refutations, and the stable one, which suits
 * models (Oh, 2015). Both get the same work, in turns that grow longer. The mode is only advice to
 * the heuristics.
 */
public final class Modes {
  /** Kissat's growth of the turns. */
  private static final int TURN_GROWTH = 4;

  /**
   * A formula of up to this many variables has its first conflicts in the stable mode. A heap of so
   * few is cheap, and scores end a search of some dozen conflicts sooner than the queue does.
   */
  private static final int FEW_VARIABLES = 256;

  private static final int OPENING_CONFLICTS = 256;

  /** A call that finds a model in fewer conflicts spends its time on decisions. */
  private static final int EASY_CONFLICTS = 16;

  private final Meter meter;
  private final boolean alternates;
  private final int firstConflicts;
  private boolean stable;
  private boolean opening;
  private long turns;
  private long firstWork;
  private long used;
  private long allowed;

  /** The work for which a refuted cube still overrides the turns, which wait meanwhile. */
  private long conquering;

  public Modes(Meter meter, Context context) {
    this.meter = meter;
    boolean mayBeStable = context.get(Options.STABLE);
    boolean mayBeFocused = context.get(Options.FOCUSED);
    // Workers 0 and 1 are in opposite modes; 2 and 3 each keep to one.
    int role = context.worker() % 4;
    alternates = mayBeStable && mayBeFocused && role < 2;
    stable = mayBeStable && (!mayBeFocused || role == 1 || role == 2);
    firstConflicts = context.get(Options.MODE_INTERVAL);
  }

  boolean isStable() {
    return stable || opening || (alternates && isConquering());
  }

  public boolean isConquering() {
    return conquering > 0;
  }

  /** Begins the first call. */
  public void open(int variables) {
    opening = alternates && variables <= FEW_VARIABLES;
  }

  /** After an easy model, begins a focused turn, in which decisions are cheaper. */
  public void noteModel() {
    if (alternates && meter.conflictsOfCall() < EASY_CONFLICTS) {
      stable = false;
      opening = false;
      conquering = 0;
      used = 0;
    }
  }

  /** Counts work that went into the search itself, and ends the turn if it is used up. */
  public void noteWork(long work) {
    if (isConquering()) {
      conquering -= work;
      return;
    }
    used += work;
    opening &= meter.conflicts < OPENING_CONFLICTS;
    if (turns == 0 ? meter.conflicts < firstConflicts : used < allowed) {
      return;
    }
    firstWork = turns == 0 ? used + 1 : firstWork;
    allowed = Schedule.interval(firstWork, ++turns / 2 + 1, TURN_GROWTH);
    used = 0;
    if (alternates) {
      stable = !stable;
      meter.count(Count.MODE_SWITCHES);
    }
  }

  /** Is stable for the length of a turn, which refutes a short cube sooner. */
  public void cubeRefuted() {
    conquering = allowed;
  }

  /** Goes on with the turn that cubes interrupted. */
  public void leaveCubes() {
    conquering = 0;
  }
}
