package org.cubeandconquer.cdcl.equivalence;

import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofLog;
import org.cubeandconquer.cdcl.decide.Decider;
import org.cubeandconquer.cdcl.learn.Learner;
import org.cubeandconquer.cdcl.occur.Occurrences;
import org.cubeandconquer.cdcl.state.ClauseArena;
import org.cubeandconquer.cdcl.state.Meter;
import org.cubeandconquer.cdcl.state.Options;
import org.cubeandconquer.cdcl.state.State;
import org.cubeandconquer.cdcl.state.Trail;
import org.cubeandconquer.cdcl.state.Variables;
import org.cubeandconquer.cdcl.util.IntList;

/**
 * The clauses around one variable, in a small solver of their own. It is made of the same parts as
 * the large one, and its variable 0 is the centre.
 */
final class Environment {
  private static final int MAX_CONFLICTS = 200;
  private static final int MAX_CLAUSE_SIZE = 32;

  /** A literal that is everywhere, such as a circuit's input, must not fill the environment. */
  private static final int MAX_PER_LITERAL = 32;

  private final Variables outerVariables;
  private final ClauseArena outerArena;
  private final Meter outerMeter;
  private final Occurrences occurrences;
  private final State local;
  private final Decider decider;
  private final Learner learner;
  private final IntList lits = new IntList();
  private final IntList taken = new IntList();

  Environment(State outer, Occurrences occurrences, ProofLog lemmas) {
    outerVariables = outer.variables;
    outerArena = outer.arena;
    outerMeter = outer.meter;
    this.occurrences = occurrences;
    local = new State(Context.DEFAULT.with(Options.BUMP_REASONS, false).withProof(lemmas), false);
    decider = new Decider(local);
    learner = new Learner(local, decider);
  }

  /**
   * Takes clauses breadth first from the centre, until there are enough of them or of variables.
   */
  void build(int centre, int maxVariables, int maxClauses) {
    local.clear();
    local.variables.intern(outerVariables.dimacs(2 * centre));
    for (int lit = 0; lit < 2 * variables() && variables() < maxVariables; lit++) {
      int outer = outer(lit);
      int size =
          Math.min(occurrences.purge(outer), Math.min(MAX_PER_LITERAL, maxClauses - taken.size));
      for (int i = 0; i < size && variables() < maxVariables; i++) {
        take(occurrences.ref(outer, i));
      }
      outerMeter.work += 4 + 2L * size;
    }
    while (!taken.isEmpty()) {
      outerArena.unset(taken.pop(), ClauseArena.TAKEN);
    }
    local.attacher.attach();
  }

  int variables() {
    return local.variables.count();
  }

  /** Returns the large solver's literal for one of this one. */
  int outer(int lit) {
    return outerVariables.find(local.variables.dimacs(lit));
  }

  /** Returns the assignment: a model after a satisfiable call, and its root level at any time. */
  Trail trail() {
    return local.trail;
  }

  /** Makes the next model give a literal the value true if it can. */
  void prefer(int lit) {
    decider.backtrack(0);
    decider.phases().save(lit);
  }

  /** Returns 1 if two literals can be true together, -1 if not, and 0 if that is too hard. */
  int solve(int first, int second) {
    decider.backtrack(0);
    int answer = search(first, second);
    outerMeter.work += local.meter.work;
    local.meter.work = 0;
    return answer;
  }

  private int search(int first, int second) {
    Trail trail = local.trail;
    for (int conflicts = 0; conflicts < MAX_CONFLICTS; ) {
      if (local.proof.refuted() || !local.propagator.propagate()) {
        if (trail.level == 0) {
          local.proof.refute();
          return -1;
        }
        conflicts++;
        learner.learn(0);
      } else if (trail.values[first] < 0 || trail.values[second] < 0) {
        return -1;
      } else if (trail.values[first] == 0 || trail.values[second] == 0) {
        trail.decide(trail.values[first] == 0 ? first : second);
      } else if (!decider.decide()) {
        return 1;
      }
    }
    return 0;
  }

  private void take(int ref) {
    if (!outerArena.is(ref, ClauseArena.TAKEN) && outerArena.size(ref) <= MAX_CLAUSE_SIZE) {
      outerArena.set(ref, ClauseArena.TAKEN);
      taken.add(ref);
      lits.clear();
      for (int i = 0; i < outerArena.size(ref); i++) {
        lits.add(local.variables.intern(outerVariables.dimacs(outerArena.lit(ref, i))));
      }
      local.clauses.store(lits, ClauseArena.PINNED, 0);
      outerMeter.work += 2L * lits.size;
    }
  }
}
