package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import org.cubeandconquer.api.Budget;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.clauses.Propagator;
import org.cubeandconquer.proof.clauses.Trail;

/** Decides whether one lemma follows from the live clauses, and adds what it uses to the core. */
final class LemmaChecker {
  private final ClauseStore store;
  private final Trail trail;
  private final Propagator propagator;
  private final Core core;
  private final Derivations derivations;
  private final Budget budget;
  private final LiteralSet clause = new LiteralSet();
  // Each var as its odd lit.
  private final LiteralSet seen = new LiteralSet();
  private long ratLemmas;

  LemmaChecker(
      Replay replay, Propagator propagator, Core core, Derivations derivations, Budget budget) {
    store = replay.store();
    trail = replay.trail();
    this.propagator = propagator;
    this.core = core;
    this.derivations = derivations;
    this.budget = budget;
  }

  long ratLemmas() {
    return ratLemmas;
  }

  /** Returns whether a lemma, which is dead, is RUP or else RAT on its first literal. */
  boolean follows(int lemma) throws Stopped {
    derivations.begin();
    clause.clear();
    include(lemma, 0);
    boolean follows = isRup() || isRat(lemma);
    derivations.push(lemma);
    return follows;
  }

  /** Derives the empty clause from one that the trail falsifies. */
  void deriveEmptyClause(int conflict) {
    derivations.begin();
    clause.clear();
    analyze(conflict, trail.size(), trail.size());
    derivations.push(Derivations.EMPTY_CLAUSE);
  }

  /** Derives the unit clause of a true lit from its reason. */
  void deriveUnit(int lit) {
    derivations.begin();
    clause.clear();
    clause.add(lit);
    analyze(trail.reason(lit), trail.size(), trail.size());
    derivations.push(-lit);
  }

  /**
   * Only needed clauses are resolved with, since the proof could have deleted any other before this
   * lemma. No check here makes one more of them needed: the pivot is false, so they are true.
   */
  private boolean isRat(int lemma) throws Stopped {
    int pivot = store.pivot(lemma);
    // The reason of a false pivot gives a resolvent that is no more RUP than the lemma.
    if (store.size(lemma) == 0 || trail.isFalse(pivot)) {
      return false;
    }
    int[] candidates = core.containing(pivot ^ 1);
    for (int i = candidates.length - 1; i >= 0; i--) {
      clause.clear();
      include(lemma, 0);
      include(candidates[i], pivot ^ 1);
      if (!isRup()) {
        return false;
      }
      derivations.push(candidates[i]);
      derivations.push(Derivations.CANDIDATE);
    }
    ratLemmas++;
    return true;
  }

  private void include(int ref, int except) {
    for (int i = 0; i < store.size(ref); i++) {
      if (store.lit(ref, i) != except) {
        clause.add(store.lit(ref, i));
      }
    }
  }

  private boolean isRup() throws Stopped {
    Stopped.ifExhausted(budget, propagator.work());
    if (clause.isTautology()) {
      return true;
    }
    int root = trail.size();
    for (int i = 0; i < clause.size(); i++) {
      int lit = clause.get(i);
      if (trail.isTrue(lit)) {
        propagator.backtrack(root);
        core.useUnit(lit);
        return true;
      }
      if (!trail.isFalse(lit)) {
        trail.assign(lit ^ 1, NONE);
      }
    }
    int assumed = trail.size();
    int conflict = propagator.propagate();
    if (conflict != NONE) {
      analyze(conflict, root, derivations.isRecording() ? assumed : propagator.firstOutsideCore());
    }
    propagator.backtrack(root);
    return conflict != NONE;
  }

  /**
   * Uses the conflict, its reasons from last to first down to a position, and the units below the
   * root. A clause's first use needs every unit that falsifies a lit of it. Earlier steps have only
   * fewer units, so unless hints are wanted, a reason in the core has nothing more to tell.
   */
  private void analyze(int conflict, int root, int floor) {
    seen.clear();
    use(conflict);
    for (int position = trail.size() - 1; position >= floor; position--) {
      int lit = trail.get(position);
      if (seen.contains(lit | 1)) {
        use(trail.reason(lit));
      }
    }
    for (int i = 0; i < seen.size(); i++) {
      int position = trail.position(seen.get(i));
      if (position < root) {
        int unit = trail.get(position);
        if (clause.contains(unit) || clause.contains(unit ^ 1)) {
          core.needUnit(unit);
        } else {
          core.useUnit(unit);
        }
      }
    }
  }

  private void use(int ref) {
    core.use(ref);
    int size = store.size(ref);
    for (int i = 0; i < size; i++) {
      seen.add(store.lit(ref, i) | 1);
    }
  }
}
