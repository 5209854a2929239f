package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.Average;
import org.cubeandconquer.cdcl.util.Backoff;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Adds the reasons of a learned clause's literals to what is bumped (Liang et al., 2016). It helps
 * only while conflicts follow each other closely.
 */
final class ReasonBumper {
  private static final int MAX_DECISIONS_PER_CONFLICT = 10;
  private static final int MAX_GROWTH = 10;

  private final Trail trail;
  private final ClauseArena arena;
  private final Meter meter;
  private final boolean enabled;
  private final Average decisionRate = new Average(10_000);
  private final Backoff backoff = new Backoff();
  private long decisions;

  ReasonBumper(State state) {
    trail = state.trail;
    arena = state.arena;
    meter = state.meter;
    enabled = state.context.get(Options.BUMP_REASONS);
  }

  /** Extends {@code seen}, whose literals are the only ones marked. */
  void extend(IntList clause, IntList seen) {
    decisionRate.add((double) (meter.get(Count.DECISIONS) - decisions));
    decisions = meter.get(Count.DECISIONS);
    if (!enabled || decisionRate.value() >= MAX_DECISIONS_PER_CONFLICT || backoff.skips()) {
      return;
    }
    int before = seen.size;
    long limit = (long) MAX_GROWTH * before;
    for (int i = 1; i < clause.size && seen.size <= limit; i++) {
      int reason = trail.reason(clause.get(i));
      if (reason >= 0) {
        for (int at = reason + ClauseArena.LITS, stop = arena.stop(reason); at < stop; at++) {
          add(arena.words[at], seen);
        }
      } else if (reason != Trail.NO_REASON) {
        add(Trail.otherOf(reason), seen);
      }
    }
    backoff.note(seen.size <= limit);
    if (seen.size > limit) {
      while (seen.size > before) {
        trail.setMark(seen.pop(), 0);
      }
    }
    meter.count(Count.REASON_BUMPS, seen.size - before);
    meter.work += 2L * (clause.size + seen.size - before);
  }

  private void add(int lit, IntList seen) {
    if (trail.mark(lit) == 0 && trail.level(lit) > 0) {
      trail.setMark(lit, Mark.SEEN);
      seen.add(lit);
    }
  }
}
