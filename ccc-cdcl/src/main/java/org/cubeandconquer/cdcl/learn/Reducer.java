package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Clauses;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Tiers;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.Ranking;

/** Forgets learned clauses: those outside the tiers' protection, with the highest glue first. */
public final class Reducer {
  private static final int SIZE_BITS = 16;
  private static final int MAX_RANKED_GLUE = (1 << 14) - 1;

  private static final int AGE_BETWEEN_CUBES = 2;

  private final Trail trail;
  private final ClauseArena arena;
  private final Clauses clauses;
  private final Attacher attacher;
  private final Tiers tiers;
  private final Meter meter;
  private final int interval;
  private final Ranking ranking = new Ranking();

  /** The reductions that an unused clause of the first tier survives. */
  private int firstTierAge = ClauseArena.MAX_AGE;

  private long workAtLast;
  private long last;
  private long next;

  public Reducer(State state) {
    trail = state.trail;
    arena = state.arena;
    clauses = state.clauses;
    attacher = state.attacher;
    tiers = state.tiers;
    meter = state.meter;
    interval = state.context.get(Options.REDUCE_INTERVAL);
    next = interval;
  }

  public boolean isDue() {
    return meter.conflicts >= next;
  }

  /**
   * Brings the next reduction forward, but no closer to the last than repays its cost, and makes it
   * harsher: most of what was learned under one cube is of no use under the next.
   */
  public void hasten() {
    firstTierAge = AGE_BETWEEN_CUBES;
    if (meter.work - workAtLast > 4L * arena.end) {
      next = Math.min(next, Math.max(meter.conflicts, last + interval));
    }
  }

  /** Reduces, on any level. The caller attaches the clauses afterwards. */
  public void reduce() {
    meter.count(Count.REDUCTIONS);
    long round = meter.get(Count.REDUCTIONS);
    tiers.update();
    int first = rankCandidates();
    double fraction = 0.9 - 0.4 / StrictMath.log10(round + 9.0);
    int doomed = (int) (fraction * ranking.size());
    for (int i = ranking.size() - doomed; i < ranking.size(); i++) {
      clauses.remove(ranking.value(i));
    }
    meter.count(Count.REDUCED, doomed);
    attacher.collect(first);
    firstTierAge = ClauseArena.MAX_AGE;
    workAtLast = meter.work;
    last = meter.conflicts;
    next = last + (long) (interval * Math.sqrt((double) round));
  }

  /** Ages the learned clauses, and returns the ref of the first. */
  private int rankCandidates() {
    ranking.clear();
    int first = arena.end;
    for (int ref = 0; ref < arena.end; ref = arena.next(ref)) {
      if (arena.is(ref, ClauseArena.REDUNDANT) && !arena.is(ref, ClauseArena.GARBAGE)) {
        first = Math.min(first, ref);
        if (!isProtected(ref)) {
          int size = Math.min(arena.size(ref), (1 << SIZE_BITS) - 1);
          ranking.add(Math.min(arena.glue(ref), MAX_RANKED_GLUE) << SIZE_BITS | size, ref);
        }
        arena.setAge(ref, arena.age(ref) + 1);
      }
    }
    ranking.sort();
    return first;
  }

  private boolean isProtected(int ref) {
    int glue = arena.glue(ref);
    int age = arena.age(ref);
    return (glue <= tiers.first() && age < firstTierAge)
        || (glue <= tiers.second() && age == 0)
        || trail.isForcedBy(arena.lit(ref, 0), ref)
        || trail.isForcedBy(arena.lit(ref, 1), ref);
  }
}
