package org.cubeandconquer.cdcl.equivalence;

import java.util.SplittableRandom;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.cdcl.branching.MoveToFront;
import org.cubeandconquer.cdcl.decide.Modes;
import org.cubeandconquer.cdcl.decide.View;
import org.cubeandconquer.cdcl.learn.Learner;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Propagator;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * A solver for many small questions, made of the same parts as the large one. It has no restarts,
 * no reductions and no heuristic but a queue.
 */
final class LocalSolver {
  private static final int MAX_CONFLICTS = 200;

  private final State state;
  private final Trail trail;
  private final MoveToFront queue = new MoveToFront();
  private final View view;
  private final Learner learner;
  private int capacity;

  LocalSolver(ProofLog lemmas) {
    Context context = Context.DEFAULT.withProof(lemmas);
    state = new State(context, false);
    trail = state.trail;
    Meter meter = state.meter;
    view =
        new View(
            state.variables, trail, state.arena, state.watches, new Modes(meter, context), meter);
    learner =
        new Learner(trail, state.arena, state.tiers, state.attacher, state.proof, meter, false);
  }

  void clear() {
    state.clear();
    queue.clear();
  }

  Variables variables() {
    return state.variables;
  }

  void add(IntList lits) {
    state.clauses.accept(lits);
  }

  /** Must follow the last clause. */
  void prepare() {
    state.attacher.attach();
    if (trail.variables() > capacity) {
      capacity = 2 * trail.variables();
      queue.resize(capacity);
    }
    for (int variable = 1; variable <= trail.variables(); variable++) {
      queue.unassigned(variable, view);
    }
  }

  /** Returns the values by literal: a model after a satisfiable call. */
  byte[] values() {
    return trail.values;
  }

  /** Returns the work since the last call. */
  long takeWork() {
    long work = state.meter.work;
    state.meter.work = 0;
    return work;
  }

  /**
   * Returns 1 if the literals that are not {@link Variables#NONE} can be true together, -1 if not,
   * and 0 if that is too hard. A model is random, so that it differs from the last.
   */
  int solve(int first, int second, SplittableRandom random) {
    backtrack(0);
    Propagator propagator = state.propagator;
    for (int conflicts = 0; conflicts < MAX_CONFLICTS; ) {
      if (state.proof.refuted() || !propagator.propagate()) {
        if (trail.level == 0) {
          state.proof.refute();
          return -1;
        }
        conflicts++;
        int level = learner.learn(propagator.conflictLit(), propagator.conflictReason(), 0);
        queue.conflict(learner, view);
        backtrack(level);
        learner.assertClause();
      } else if (value(first) < 0 || value(second) < 0) {
        return -1;
      } else if (value(first) == 0 || value(second) == 0) {
        trail.decide(value(first) == 0 ? first : second);
      } else if (trail.isComplete()) {
        return 1;
      } else {
        int lit = View.litOf(queue.choose(view));
        state.meter.work += 4;
        trail.decide(lit ^ (random.nextInt() & 1));
      }
    }
    return 0;
  }

  private void backtrack(int level) {
    int end = trail.size;
    trail.backtrack(level);
    for (int i = trail.size; i < end; i++) {
      queue.unassigned(View.variableOf(trail.lits[i]), view);
    }
  }

  private int value(int lit) {
    return lit == Variables.NONE ? 1 : trail.values[lit];
  }
}
