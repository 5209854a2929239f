package org.cubeandconquer.cdcl.decide;

import java.util.SplittableRandom;
import org.cubeandconquer.cdcl.state.Count;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/** Makes decisions and undoes them, with the order and the phases of the current mode. */
public final class Decider {
  private static final int SHUFFLED_VARIABLES = 64;

  private final Variables variables;
  private final Trail trail;
  private final Meter meter;
  private final Phases phases;
  private final VariableOrder queue;
  private final VariableOrder scores;
  private final boolean targets;
  private VariableOrder order;
  private boolean refuting;

  public Decider(State state) {
    variables = state.variables;
    trail = state.trail;
    meter = state.meter;
    phases = variables.register(new Phases(state));
    queue = variables.register(new MoveToFront(state));
    scores = variables.register(new Vsids(state));
    targets = state.context.get(Options.TARGET);
    order = queue;
  }

  public Phases phases() {
    return phases;
  }

  public boolean isStable() {
    return order == scores;
  }

  public void setStable(boolean stable) {
    refuting = false;
    order = stable ? scores : queue;
    order.resume();
  }

  /** Leaves the target phases aside until the mode changes. They slow a short refutation down. */
  public void expectRefutation() {
    refuting = true;
  }

  /** Makes a decision, or returns false if every variable has a value. */
  public boolean decide() {
    int var = order.next();
    if (var == Variables.NONE) {
      return false;
    }
    meter.count(Count.DECISIONS);
    meter.work += 4;
    trail.decide(phases.choose(var, targets && isStable() && !refuting));
    return true;
  }

  /** Undoes the levels above {@code level}. */
  public void backtrack(int level) {
    if (level < trail.level) {
      int from = trail.end(level);
      phases.saveTrail(from);
      order.release(from);
      trail.backtrack(level);
    }
  }

  /** Takes note of a conflict on the current level, and of the literals that led to it. */
  public void noteConflict(IntList involved) {
    order.bump(involved);
    if (isStable() && !refuting) {
      phases.noteConsistent(trail.end(trail.level - 1));
    }
  }

  /**
   * Returns the level, from {@code floor} up, that a restart would come back to anyway (van der
   * Tak, Ramos and Heule, 2011).
   */
  public int reusableLevel(int floor) {
    int next = order.next();
    int level = floor;
    while (level < trail.level
        && (next == Variables.NONE || order.prefers(trail.decision(level + 1) >> 1, next))) {
      level++;
    }
    return level;
  }

  /** Promotes a few variables at random, which is enough to send the search elsewhere. */
  public void shuffle(SplittableRandom random) {
    IntList lits = new IntList();
    for (int i = 0; i < Math.min(SHUFFLED_VARIABLES, variables.count()); i++) {
      lits.add(2 * random.nextInt(variables.count()));
      queue.bump(lits);
      scores.bump(lits);
      lits.clear();
    }
  }
}
