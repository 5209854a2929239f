package org.cubeandconquer.proof.check;

import static org.cubeandconquer.proof.clauses.ClauseStore.CORE;
import static org.cubeandconquer.proof.clauses.ClauseStore.DEAD;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.CoreFirstPropagator;
import org.cubeandconquer.proof.clauses.CoreOccurrences;
import org.cubeandconquer.proof.limit.Meter;
import org.jspecify.annotations.Nullable;

/** What the steps after the current one need: clauses, and the units of the trail. */
final class ProofCore {
  private final ClauseStore store;
  private final CoreFirstPropagator propagator;
  private final Derivations derivations;
  private final Meter meter;
  private final boolean[] units;
  // Most proofs have no RAT lemma, so clauses wait here until one asks for occurrences.
  private final IntStack unindexed = new IntStack();
  private @Nullable CoreOccurrences occurrences;
  private IntConsumer listener = ref -> {};

  ProofCore(Replay replay, CoreFirstPropagator propagator, Derivations derivations, Meter meter) {
    this.meter = meter;
    store = replay.store();
    this.propagator = propagator;
    this.derivations = derivations;
    units = new boolean[replay.trail().capacity()];
  }

  /** Sets who hears of each clause that becomes needed. */
  void reportTo(IntConsumer listener) {
    this.listener = listener;
  }

  /** Notes that the current derivation has a clause as a hint. */
  void use(int ref) {
    derivations.push(ref);
    if (!store.is(ref, CORE)) {
      propagator.promote(ref);
      derivations.lastUse(ref);
      unindexed.push(ref);
      listener.accept(ref);
    }
  }

  /** Notes that the current derivation has a true lit as a hint. */
  void useUnit(int lit) {
    derivations.push(-lit);
    needUnit(lit);
  }

  void needUnit(int lit) {
    units[lit >> 1] = true;
  }

  boolean needsUnit(int lit) {
    return units[lit >> 1];
  }

  /**
   * Returns a lemma and the needed clauses that a substitution changes without making them true.
   */
  int[] changedBy(Map<Integer, Integer> images, int lemma) {
    IntStream.Builder refs = IntStream.builder().add(lemma);
    images.forEach(
        (lit, image) -> {
          if (image != Witness.TRUE) {
            Arrays.stream(containing(lit)).forEach(refs);
          }
        });
    return refs.build().sorted().distinct().toArray();
  }

  /** Returns the needed clauses that contain a lit, oldest first. */
  int[] containing(int lit) {
    if (occurrences == null) {
      occurrences = new CoreOccurrences(store, units.length);
    }
    while (!unindexed.isEmpty()) {
      int ref = unindexed.pop();
      meter.spend(1 + store.size(ref));
      if (!store.is(ref, DEAD)) {
        occurrences.add(ref);
      }
    }
    int[] refs = occurrences.of(lit);
    meter.spend(1 + refs.length);
    return refs;
  }
}
