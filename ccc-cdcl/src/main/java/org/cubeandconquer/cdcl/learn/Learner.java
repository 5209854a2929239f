package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.api.spi.Conflict;
import org.cubeandconquer.cdcl.decide.View;
import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Hints;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Tiers;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/** Learns a clause from a conflict, shows both to the heuristics, and asserts the clause. */
public final class Learner implements Conflict {
  private final Trail trail;
  private final Attacher attacher;
  private final Proof proof;
  private final Hints hints;
  private final Levels levels;
  private final ConflictAnalyzer analyzer;
  private final Minimizer minimizer;
  private final Shrinker shrinker;
  private final IntList clause;
  private int glue;

  public Learner(
      Trail trail,
      ClauseArena arena,
      Tiers tiers,
      Attacher attacher,
      Proof proof,
      Meter meter,
      boolean shrinks) {
    this.trail = trail;
    this.attacher = attacher;
    this.proof = proof;
    hints = new Hints(trail, arena, proof);
    levels = new Levels(trail);
    analyzer = new ConflictAnalyzer(trail, arena, tiers, meter, levels);
    minimizer = new Minimizer(trail, arena, meter, levels);
    shrinker = new Shrinker(trail, arena, meter, minimizer, shrinks);
    clause = analyzer.clause;
  }

  /**
   * Learns from a conflict on the current level, which is above the root, and returns the level on
   * which the clause asserts its first literal.
   *
   * @param floor the cube's level
   */
  public int learn(int conflictLit, int conflictReason, int floor) {
    analyzer.analyze(conflictLit, conflictReason, floor);
    shrinker.shorten(clause);
    minimizer.reset();
    analyzer.unmark();
    hints.give(conflictLit, conflictReason, clause);
    if (clause.size == 1) {
      glue = 0;
      return 0;
    }
    glue = Math.max(1, levels.span(clause, floor));
    proof.add(clause);
    // The others work under other cubes, so for them every level counts.
    proof.share(clause.data, clause.size, floor == 0 ? glue : levels.span(clause, 0));
    return trail.level(clause.get(1));
  }

  /** Asserts the clause, once the conflict's level is undone. A unit needs the root. */
  public void assertClause() {
    if (clause.size == 1) {
      proof.deriveUnit(clause.get(0));
    } else {
      trail.assign(clause.get(0), attacher.addLearned(clause, glue), trail.level(clause.get(1)));
    }
  }

  @Override
  public int involvedSize() {
    return analyzer.seen.size;
  }

  @Override
  public int involved(int index) {
    return View.variableOf(analyzer.seen.get(index));
  }

  @Override
  public int learnedSize() {
    return clause.size;
  }

  @Override
  public int learned(int index) {
    return View.variableOf(clause.get(index));
  }

  @Override
  public int glue() {
    return glue;
  }

  @Override
  public int consistentSize() {
    return trail.end(trail.level - 1);
  }
}
