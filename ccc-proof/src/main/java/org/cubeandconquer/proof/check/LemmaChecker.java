package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import java.util.Map;
import org.cubeandconquer.proof.clauses.CheckerTrail;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.CoreFirstPropagator;
import org.cubeandconquer.proof.clauses.LiteralSet;
import org.cubeandconquer.proof.limit.Meter;

/** Decides whether one lemma follows from the live clauses, and adds what it uses to the core. */
final class LemmaChecker {
  private final ClauseStore store;
  private final CheckerTrail trail;
  private final CoreFirstPropagator propagator;
  private final ProofCore core;
  private final Derivations derivations;
  private final Meter meter;
  private final Map<Integer, Witness> witnesses;
  private final LiveClauses live;
  private final LiteralSet clause = new LiteralSet();
  // Each var as its odd lit.
  private final LiteralSet seen = new LiteralSet();
  private long ratLemmas;
  private long srLemmas;

  LemmaChecker(
      Replay replay,
      CoreFirstPropagator propagator,
      ProofCore core,
      LiveClauses live,
      Derivations derivations,
      Meter meter) {
    witnesses = replay.witnesses();
    this.live = live;
    store = replay.store();
    trail = replay.trail();
    this.propagator = propagator;
    this.core = core;
    this.derivations = derivations;
    this.meter = meter;
  }

  long srLemmas() {
    return srLemmas;
  }

  long ratLemmas() {
    return ratLemmas;
  }

  /**
   * Returns whether a lemma, which is dead, is RUP, or else SR by its witness or RAT on its first
   * literal.
   */
  boolean follows(int lemma) {
    derivations.begin();
    clause.clear();
    include(lemma, 0);
    Witness witness = witnesses.isEmpty() ? null : witnesses.get(lemma);
    boolean follows = isRup() || (witness == null ? isRat(lemma) : isSr(lemma, witness));
    derivations.push(lemma);
    return follows;
  }

  /** Returns whether a lemma, which is dead, is RUP. No derivation is recorded. */
  boolean isRup(int lemma) {
    clause.clear();
    include(lemma, 0);
    return isRup();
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
  private boolean isRat(int lemma) {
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

  /**
   * Where the lemma is false, its image and that of each needed clause must follow. A clause that
   * only these checks need does not count: the proof could have deleted it right after this lemma.
   */
  private boolean isSr(int lemma, Witness witness) {
    Map<Integer, Integer> images = witness.images();
    meter.spend(images.size() + trail.size());
    // A unit that the witness changes gives way to its reason.
    for (int position = trail.size() - 1; position >= 0; position--) {
      if (core.needsUnit(trail.get(position)) && images.containsKey(trail.get(position))) {
        deriveUnit(trail.get(position));
      }
    }
    for (int ref : core.changedBy(images, lemma)) {
      if (!imageFollows(ref, images, lemma)) {
        return false;
      }
    }
    srLemmas++;
    return true;
  }

  private boolean imageFollows(int ref, Map<Integer, Integer> images, int lemma) {
    meter.spend(1 + store.size(ref));
    clause.clear();
    for (int i = 0; i < store.size(ref); i++) {
      int lit = store.lit(ref, i);
      int image = images.getOrDefault(lit, lit);
      if (image == Witness.TRUE) {
        return true;
      } else if (image != Witness.FALSE) {
        clause.add(image);
      }
    }
    // Under a symmetry, most images are clauses themselves.
    int same = live.find(clause);
    if (same != NONE) {
      useWhole(same);
      return true;
    }
    include(lemma, 0);
    return isRup();
  }

  /** Makes a clause needed, with the units that falsify its lits, as a first use must. */
  void useWhole(int ref) {
    meter.spend(1 + store.size(ref));
    core.use(ref);
    for (int i = 0; i < store.size(ref); i++) {
      if (trail.isFalse(store.lit(ref, i))) {
        core.needUnit(store.lit(ref, i));
      }
    }
  }

  private void include(int ref, int except) {
    for (int i = 0; i < store.size(ref); i++) {
      if (store.lit(ref, i) != except) {
        clause.add(store.lit(ref, i));
      }
    }
  }

  private boolean isRup() {
    meter.spend(1 + clause.size());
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
    meter.spend(1 + size);
    for (int i = 0; i < size; i++) {
      seen.add(store.lit(ref, i) | 1);
    }
  }
}
