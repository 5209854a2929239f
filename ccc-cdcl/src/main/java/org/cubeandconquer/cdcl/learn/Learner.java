package org.cubeandconquer.cdcl.learn;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.state.Attacher;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.Proof;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.util.IntList;

/** Answers a conflict: learns a clause, jumps back and asserts the clause's first literal. */
public final class Learner {
  private final Trail trail;
  private final Propagator propagator;
  private final Attacher attacher;
  private final Proof proof;
  private final Meter meter;
  private final Decider decider;
  private final Levels levels;
  private final ConflictAnalyzer analyzer;
  private final Minimizer minimizer;
  private final Shrinker shrinker;
  private final ReasonBumper reasonBumper;
  private final int jumpLimit;

  public Learner(State state, Decider decider) {
    trail = state.trail;
    propagator = state.propagator;
    attacher = state.attacher;
    proof = state.proof;
    meter = state.meter;
    this.decider = decider;
    levels = new Levels(trail);
    analyzer = new ConflictAnalyzer(state, levels);
    minimizer = new Minimizer(state, levels);
    shrinker = new Shrinker(state, minimizer);
    reasonBumper = new ReasonBumper(state);
    Context context = state.context;
    jumpLimit =
        context.get(Options.CHRONOLOGICAL) ? context.get(Options.JUMP_LIMIT) : Integer.MAX_VALUE;
  }

  /**
   * Learns from the propagator's conflict, which is above the root, and returns the clause's glue.
   *
   * @param floor the cube's level
   */
  public int learn(int floor) {
    IntList clause = analyzer.clause;
    IntList seen = analyzer.seen;
    analyzer.analyze(propagator.conflictLit(), propagator.conflictReason(), floor);
    shrinker.shorten(clause);
    minimizer.reset();
    for (int i = 0; i < seen.size; i++) {
      trail.setMark(seen.get(i), Mark.SEEN);
    }
    reasonBumper.extend(clause, seen);
    decider.noteConflict(seen);
    trail.unmark(seen);
    if (clause.size == 1) {
      decider.backtrack(0);
      proof.deriveUnit(clause.get(0));
      return 0;
    }
    int glue = Math.max(1, levels.span(clause.data, 1, clause.size, floor));
    proof.add(clause);
    // The others work under other cubes, so for them every level counts.
    proof.share(
        clause.data, clause.size, floor == 0 ? glue : levels.span(clause.data, 1, clause.size, 0));
    decider.backtrack(jumpLevel(trail.level(clause.get(1)), floor));
    trail.assign(clause.get(0), attacher.addLearned(clause, glue));
    return glue;
  }

  /**
   * Backtracks chronologically rather than far (Nadel and Ryvchin, 2018). The literal then counts
   * as one of the level where it lands. That may put off a later propagation, never a conflict, and
   * it keeps the trail in order, so that propagation need not compute levels.
   */
  private int jumpLevel(int asserting, int floor) {
    if (trail.level - Math.max(asserting, floor) <= jumpLimit) {
      return asserting;
    }
    meter.count(Count.CHRONOLOGICAL);
    return trail.level - 1;
  }
}
