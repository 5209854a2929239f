package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * Forgets learned clauses. The intervals grow with the square root of their number, as Kissat's do,
 * so that the search ends whatever the heuristic chooses.
 */
public final class Reducer {
  /**
   * A reduction passes over the arena: bring it forward only after this much work for each word.
   */
  private static final int LEAST_WORK_PER_WORD = 4;

  private final ClauseArena arena;
  private final Clauses clauses;
  private final Attacher attacher;
  private final Meter meter;
  private final Candidates candidates;
  private final int interval;
  private final IntList doomed = new IntList();
  private long workAtLast;
  private long last;
  private long next;
  private boolean hastened;

  public Reducer(
      ClauseArena arena,
      Clauses clauses,
      Attacher attacher,
      Meter meter,
      Candidates candidates,
      int interval) {
    this.arena = arena;
    this.clauses = clauses;
    this.attacher = attacher;
    this.meter = meter;
    this.candidates = candidates;
    this.interval = interval;
    next = interval;
  }

  public boolean isDue() {
    return meter.conflicts >= (hastened ? last + interval : next);
  }

  /**
   * Brings the next reduction forward, but no closer to the last than repays its cost: most of what
   * was learned under one cube is of no use under the next.
   */
  public void hasten() {
    hastened |= meter.work - workAtLast > (long) LEAST_WORK_PER_WORD * arena.end;
  }

  /** Puts the next reduction back in its place. */
  public void relax() {
    hastened = false;
  }

  /** Reduces, on any level. Returns false if it was interrupted before all were attached again. */
  public boolean reduce() {
    meter.count(Count.REDUCTIONS);
    int first = candidates.choose(doomed);
    for (int i = 0; i < doomed.size; i++) {
      clauses.remove(doomed.get(i));
    }
    meter.count(Count.REDUCED, doomed.size);
    attacher.collect(first);
    hastened = false;
    workAtLast = meter.work;
    last = meter.conflicts;
    next = last + (long) (interval * Math.sqrt((double) meter.get(Count.REDUCTIONS)));
    return attacher.attach();
  }
}
