package org.cubeandconquer.proof.check;

import java.util.Map;
import org.cubeandconquer.proof.clauses.CheckerTrail;
import org.cubeandconquer.proof.clauses.ClauseStore;
import org.cubeandconquer.proof.clauses.DenseVariables;

/**
 * The state at the end of the forward pass.
 *
 * @param trail what the live clauses imply, up to the conflict
 * @param originals the ref of each of the formula's clauses, or none for one that cannot be needed
 * @param live the clauses that have not been deleted
 * @param steps the clause of each step that had an effect; a dead one was deleted by that step
 * @param witnesses by ref, for the lemmas that have one
 * @param conflict a clause that the trail falsifies, or none
 * @param lemmas the number of lemmas that were read
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
record Replay(
    DenseVariables variables,
    ClauseStore store,
    CheckerTrail trail,
    int[] originals,
    int[] live,
    IntStack steps,
    Map<Integer, Witness> witnesses,
    int conflict,
    int lemmas) {

  /** Returns one for a backward pass of its own. */
  Replay copy() {
    return new Replay(
        variables,
        store.copy(),
        trail.copy(),
        originals,
        live,
        steps.copy(),
        witnesses,
        conflict,
        lemmas);
  }

  /** Returns whether the backward pass has found that one of the formula's clauses is needed. */
  boolean needsOriginal(int index) {
    return originals[index] != ClauseStore.NONE && store.is(originals[index], ClauseStore.CORE);
  }
}
