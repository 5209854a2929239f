package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.check.SharedMarks.Mark.NEEDED;
import static org.cubeandconquer.proof.check.SharedMarks.Mark.RUP;
import static org.cubeandconquer.proof.check.SharedMarks.Mark.TAKEN;
import static org.cubeandconquer.proof.clauses.ClauseStore.CORE;
import static org.cubeandconquer.proof.clauses.ClauseStore.DEAD;
import static org.cubeandconquer.proof.clauses.ClauseStore.NONE;

import java.util.Map;
import java.util.function.IntConsumer;
import org.cubeandconquer.api.Statistics;
import org.cubeandconquer.proof.clauses.CheckerTrail;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.CoreFirstPropagator;
import org.cubeandconquer.proof.limit.Meter;

/**
 * Undoes the steps from the conflict back, and checks each lemma that a later one needs. Once a
 * lemma fails, every clause counts as needed, so that the search goes on to the first that fails.
 */
final class BackwardPass {
  private final Replay replay;
  private final ClauseStore store;
  private final CheckerTrail trail;
  private final Derivations derivations;
  private final CoreFirstPropagator propagator;
  private final ProofCore core;
  private final LiveClauses live;
  private final LemmaChecker checker;
  private final Meter meter;
  private final IntStack revived = new IntStack();
  private int failed = NONE;
  private long checked;

  BackwardPass(Replay replay, Derivations derivations, Meter meter) {
    this.replay = replay;
    this.meter = meter;
    this.derivations = derivations;
    store = replay.store();
    trail = replay.trail();
    propagator = new CoreFirstPropagator(store, trail, meter);
    core = new ProofCore(replay, propagator, derivations, meter);
    live = new LiveClauses(store, meter);
    checker = new LemmaChecker(replay, propagator, core, live, derivations, meter);
  }

  /** Returns the first lemma that fails, or none if the proof is good. */
  int run() {
    return walk(ref -> {}, this::checkIfNeeded);
  }

  /** Checks for RUP those needed lemmas that no other thread has taken. */
  void runBeside(SharedMarks marks) {
    core.reportTo(ref -> marks.set(ref, NEEDED));
    walk(
        ref -> {},
        lemma -> {
          if (marks.has(lemma, NEEDED)
              && !marks.isIncomplete
              && marks.set(lemma, TAKEN)
              && checker.isRup(lemma)) {
            marks.set(lemma, RUP);
          }
        });
  }

  /** Checks what those threads have left, and returns whether the proof is good. */
  boolean runAfter(SharedMarks marks) {
    IntConsumer adopt =
        ref -> {
          if (marks.has(ref, NEEDED)) {
            checker.useWhole(ref);
          }
        };
    IntConsumer rest =
        lemma -> {
          if (marks.has(lemma, RUP)) {
            checked++;
          } else if (failed == NONE) {
            checkIfNeeded(lemma);
          }
        };
    return walk(adopt, rest) == NONE;
  }

  Replay replay() {
    return replay;
  }

  private int walk(IntConsumer onceRevived, IntConsumer onceWithdrawn) {
    for (int ref : replay.live()) {
      revive(ref);
      onceRevived.accept(ref);
    }
    checker.deriveEmptyClause(replay.conflict());
    while (!replay.steps().isEmpty()) {
      int ref = replay.steps().pop();
      if (store.is(ref, DEAD)) {
        revive(ref);
        onceRevived.accept(ref);
      } else {
        withdraw(ref);
        onceWithdrawn.accept(ref);
      }
    }
    unassignFrom(0);
    return failed;
  }

  Statistics statistics() {
    return Statistics.of(
        Map.of(
            "check.lemmas",
            (long) replay.lemmas(),
            "check.core-lemmas",
            checked,
            "check.rat-lemmas",
            checker.ratLemmas(),
            "check.sr-lemmas",
            checker.srLemmas(),
            "check.work",
            propagator.work()));
  }

  private void revive(int ref) {
    meter.spend(1 + store.size(ref));
    store.clear(ref, DEAD);
    propagator.attach(ref);
    if (!replay.witnesses().isEmpty()) {
      live.add(ref);
    }
    if (failed == NONE) {
      revived.push(ref);
    } else {
      core.use(ref);
    }
  }

  private void withdraw(int lemma) {
    meter.spend(1);
    int implied = propagator.impliedAt(lemma);
    if (implied >= 0) {
      unassignFrom(implied);
    }
    store.set(lemma, DEAD);
  }

  private void checkIfNeeded(int lemma) {
    if (store.is(lemma, CORE)) {
      checked++;
      if (!checker.follows(lemma)) {
        failed = lemma;
        needEverything();
      }
    }
  }

  private void unassignFrom(int position) {
    for (int at = trail.size() - 1; at >= position; at--) {
      if (core.needsUnit(trail.get(at))) {
        checker.deriveUnit(trail.get(at));
      }
    }
    propagator.backtrack(position);
  }

  private void needEverything() {
    derivations.stopRecording();
    while (!revived.isEmpty()) {
      meter.spend(1);
      int ref = revived.pop();
      if (!store.is(ref, DEAD)) {
        core.use(ref);
      }
    }
  }
}
