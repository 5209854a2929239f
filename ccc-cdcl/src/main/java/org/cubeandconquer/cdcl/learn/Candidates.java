package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.api.spi.LearnedClause;
import org.cubeandconquer.api.spi.ReductionHeuristic;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Tiers;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;
import org.cubeandconquer.cdcl.util.Ranking;

/** The learned clauses that may be forgotten, in the order of a heuristic. */
public final class Candidates implements LearnedClause {
  private final Trail trail;
  private final ClauseArena arena;
  private final Tiers tiers;
  private final ReductionHeuristic heuristic;
  private final SearchView view;
  private final Ranking ranking = new Ranking();

  /** The clause that the heuristic is looking at. */
  private int ref;

  public Candidates(
      Trail trail, ClauseArena arena, Tiers tiers, ReductionHeuristic heuristic, SearchView view) {
    this.trail = trail;
    this.arena = arena;
    this.tiers = tiers;
    this.heuristic = heuristic;
    this.view = view;
  }

  /** Ages the learned clauses, lists the refs of those that go, and returns the first of all. */
  int choose(IntList doomed) {
    tiers.update();
    ranking.clear();
    int first = arena.end;
    for (int at = 0; at < arena.end; at = arena.next(at)) {
      if (arena.isLearned(at)) {
        first = Math.min(first, at);
        rank(at);
        arena.noteReduction(at);
      }
    }
    ranking.sortInto(doomed);
    doomed.size = (int) (doomed.size * Math.max(0, Math.min(1, heuristic.share(view))));
    return first;
  }

  @Override
  public int size() {
    return arena.size(ref);
  }

  @Override
  public int glue() {
    return arena.glue(ref);
  }

  @Override
  public int tier() {
    return tiers.of(glue());
  }

  @Override
  public int age() {
    return arena.age(ref);
  }

  @Override
  public double activity() {
    return arena.activity(ref);
  }

  private void rank(int clause) {
    if (arena.isReason(clause, trail)) {
      return;
    }
    ref = clause;
    double worth = heuristic.worth(this, view);
    if (worth != ReductionHeuristic.KEEP) {
      // Flips a float's bits so that their order as an unsigned number is the float's.
      int bits = Float.floatToIntBits((float) worth);
      ranking.add(bits < 0 ? ~bits : bits | Integer.MIN_VALUE, clause);
    }
  }
}
