package org.cubeandconquer.cdcl.decide;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.cubeandconquer.api.Model;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.api.spi.BranchingHeuristic;
import org.cubeandconquer.api.spi.Conflict;
import org.cubeandconquer.api.spi.PhaseHeuristic;
import org.cubeandconquer.api.spi.SearchView;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.PerVariable;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.jspecify.annotations.Nullable;

/** Makes and undoes decisions as the heuristics advise, and tells them what happens. */
public final class Decider implements PerVariable {
  private final Trail trail;
  private final Meter meter;
  private final SearchView view;
  private final BranchingHeuristic branching;
  private final PhaseHeuristic phase;
  private final Preferences preferences;

  /** How much of the trail the branching heuristic has heard of. */
  private int announced;

  /** Where the search for a free variable goes on, when the heuristic names none. */
  private int cursor;

  private @Nullable SplittableRandom random;
  private int randomDecisions;

  public Decider(
      Trail trail,
      Meter meter,
      SearchView view,
      BranchingHeuristic branching,
      PhaseHeuristic phase,
      Preferences preferences) {
    this.trail = trail;
    this.meter = meter;
    this.view = view;
    this.branching = branching;
    this.phase = phase;
    this.preferences = preferences;
  }

  /** Takes the next few variables at random, which is enough to send the search elsewhere. */
  public void scatter(int decisions, SplittableRandom source) {
    random = source;
    randomDecisions = decisions;
  }

  /** Makes a decision. Some variable must be free. */
  public void decide() {
    assert trail.propagated == trail.size;
    int leader = preferences.leader();
    int lit = leader != Variables.NONE ? leader : preferences.orElse(advised());
    meter.count(Count.DECISIONS);
    meter.work += 4;
    trail.decide(lit);
  }

  /** Undoes the levels above {@code level}. */
  public void backtrack(int level) {
    if (level >= trail.level) {
      return;
    }
    announce();
    preferences.noteBacktrack();
    int end = trail.size;
    trail.backtrack(level);
    announced = trail.size;
    int[] lits = trail.lits;
    for (int i = announced; i < end; i++) {
      int variable = View.variableOf(lits[i]);
      phase.unassigned(variable, (lits[i] & 1) == 0);
      branching.unassigned(variable, view);
    }
  }

  public void noteConflict(Conflict conflict) {
    announce();
    branching.conflict(conflict, view);
    phase.conflict(conflict, view);
  }

  /**
   * Restarts. Some variable must be free.
   *
   * @param floor the cube's level, which stays
   * @param reuse whether to keep the decisions that would be made again (van der Tak, Ramos and
   *     Heule, 2011)
   */
  public void restart(int floor, boolean reuse) {
    int level = floor;
    if (reuse) {
      int next = next();
      while (level < trail.level
          && branching.prefers(View.variableOf(trail.decision(level + 1)), next)) {
        level++;
      }
    }
    meter.count(Count.RESTARTS);
    meter.count(Count.REUSED_LEVELS, level - floor);
    backtrack(level);
    announce();
    branching.restarted(view);
    phase.restarted(view);
  }

  /** Returns the value that each of the user's variables has, or would be given now. */
  public Model phases() {
    BitSet trueNumbers = new BitSet();
    for (int variable = 1; variable <= view.variables(); variable++) {
      if (view.isFree(variable) ? phase.choose(variable, view) : view.isTrue(variable)) {
        trueNumbers.set(view.dimacs(variable));
      }
    }
    return Model.of(Math.max(0, trueNumbers.length() - 1), trueNumbers);
  }

  /** Goes back to a level, and suggests values for the variables that are then free. */
  public void suggest(Model phases, int level) {
    backtrack(level);
    for (int variable = 1; variable <= view.variables(); variable++) {
      if (view.isFree(variable) && view.dimacs(variable) != 0) {
        phase.suggested(variable, phases.satisfies(view.dimacs(variable)));
      }
    }
  }

  /** Returns the heuristics' own counts. */
  public Statistics statistics() {
    return branching.statistics().plus(phase.statistics());
  }

  @Override
  public void grow(int capacity) {
    branching.resize(capacity);
    phase.resize(capacity);
  }

  @Override
  public void activate(int var) {
    branching.unassigned(var + 1, view);
  }

  private int advised() {
    int variable = next();
    if (randomDecisions > 0 && random != null) {
      randomDecisions--;
      cursor = random.nextInt(trail.variables());
      variable = anyFree();
    }
    return View.litOf(variable) + (phase.choose(variable, view) ? 0 : 1);
  }

  private int next() {
    announce();
    int variable = branching.choose(view);
    return variable > 0 && variable <= trail.variables() && view.isFree(variable)
        ? variable
        : anyFree();
  }

  private int anyFree() {
    while (!trail.isFree(cursor)) {
      cursor = (cursor + 1) % trail.variables();
    }
    return cursor + 1;
  }

  /** Brings the branching heuristic up to the end of the trail. */
  public void announce() {
    int[] lits = trail.lits;
    int end = trail.size;
    for (int i = announced; i < end; i++) {
      branching.assigned(View.variableOf(lits[i]), view);
    }
    announced = end;
  }
}
