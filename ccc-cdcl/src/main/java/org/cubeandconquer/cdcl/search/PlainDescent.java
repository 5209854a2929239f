package org.cubeandconquer.cdcl.search;

import java.util.BitSet;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * The descent of plain backtracking, which learns nothing and branches on the clause with the
 * fewest free literals (Haralick and Elliott's "fail first", 1980). Where models are dense, a dead
 * end is cheaper to leave than to analyse.
 */
public final class PlainDescent {
  /** Every decision reads the clauses to branch on, so a formula with more literals has none. */
  private static final int MOST_LITERALS = 20_000;

  private final Trail trail;
  private final ClauseArena arena;
  private final Propagator propagator;
  private final Meter meter;
  private final Assumptions assumptions;
  private final Decider decider;

  /** Copies of the clauses to branch on, each after its size. They only advise, so may be stale. */
  private final IntList clauses = new IntList();

  private boolean isPrepared;

  public PlainDescent(
      Trail trail,
      ClauseArena arena,
      Propagator propagator,
      Meter meter,
      Assumptions assumptions,
      Decider decider) {
    this.trail = trail;
    this.arena = arena;
    this.propagator = propagator;
    this.meter = meter;
    this.assumptions = assumptions;
    this.decider = decider;
  }

  /** Hears that other variables are chosen. */
  void forget() {
    isPrepared = false;
  }

  /** Copies the long clauses over the chosen variables. */
  private void prepare(BitSet chosen) {
    isPrepared = true;
    clauses.clear();
    for (int ref = 0; ref < arena.end && clauses.size <= MOST_LITERALS; ref = arena.next(ref)) {
      boolean usable = arena.isIrredundant(ref) && arena.size(ref) > 2;
      for (int i = 0; usable && i < arena.size(ref); i++) {
        usable = chosen.get(arena.lit(ref, i) >> 1);
      }
      if (usable) {
        clauses.add(arena.size(ref));
        for (int i = 0; i < arena.size(ref); i++) {
          clauses.add(arena.lit(ref, i));
        }
      }
    }
    if (clauses.size > MOST_LITERALS) {
      clauses.clear();
    }
  }

  /**
   * Adds decisions to the assumptions. Returns false at a dead end, with the assumptions cut down
   * to those that led there; and true where the search must take over.
   *
   * @param given the assumptions that stay
   * @param untried gets the places of the decisions
   */
  boolean descend(BitSet chosen, int given, BitSet untried) {
    if (!isPrepared) {
      prepare(chosen);
    }
    IntList path = assumptions.lits;
    if (trail.level > path.size) {
      return true;
    }
    // Only the search may meet a conflict at the root, as that ends the proof.
    while (trail.level == 0 ? trail.propagated == trail.size : propagator.propagate()) {
      if (trail.level == path.size) {
        int lit = meter.interrupted() ? Variables.NONE : branch();
        if (lit == Variables.NONE) {
          return true;
        }
        untried.set(path.size);
        path.add(lit);
      }
      if (!assumptions.assumeNext()) {
        return cutAt(trail.level + 1, given, untried);
      }
    }
    return trail.level == 0 || cutAt(trail.level, given, untried);
  }

  private boolean cutAt(int level, int given, BitSet untried) {
    decider.backtrack(level - 1);
    assumptions.lits.size = Math.max(level, given);
    untried.clear(level, Math.max(level, untried.length()));
    return false;
  }

  /** Returns a free literal of an open clause with the fewest, or none. */
  private int branch() {
    byte[] values = trail.values;
    int[] data = clauses.data;
    int best = Variables.NONE;
    int fewest = Integer.MAX_VALUE;
    int at = 0;
    for (; at < clauses.size && fewest > 2; at += data[at] + 1) {
      int free = 0;
      int last = Variables.NONE;
      for (int i = at + data[at]; i > at && free < fewest; i--) {
        int value = values[data[i]];
        free += value > 0 ? MOST_LITERALS : value + 1;
        last = value == 0 ? data[i] : last;
      }
      if (free < fewest && free < MOST_LITERALS && last != Variables.NONE) {
        fewest = free;
        best = last;
      }
    }
    meter.work += 4 + at / 4;
    return best;
  }
}
